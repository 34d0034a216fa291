export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

export const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** The largest value, or 0. Unlike `Math.max(...values)`, it takes any number of them. */
export const largest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), 0);

/** The least and the greatest finite value; `[Infinity, -Infinity]` if there is none. */
export function extent(values: ArrayLike<number>): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) continue;
    low = Math.min(low, values[i]);
    high = Math.max(high, values[i]);
  }
  return [low, high];
}

export const exponential = (value: number, digits: number): string =>
  Number(value.toPrecision(digits)).toExponential().replace('e+0', '').replace('e+', 'e');

export const fixed = (value: number, decimals: number): string =>
  value.toLocaleString('en-US', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });

/** A count in full, and anything else to three significant digits. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (!Number.isFinite(value)) return String(value);
  if (size >= 1e9 || size < 1e-3) return exponential(value, 3);
  return size >= 100 || Number.isInteger(value) ? fixed(value, 0) : String(Number(value.toPrecision(3)));
}

export const countOf = (count: number, noun: string): string => `${fixed(count, 0)} ${noun}${count === 1 ? '' : 's'}`;
