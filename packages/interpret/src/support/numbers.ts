export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export const mean = (values: ArrayLike<number> & Iterable<number>): number => sum(values) / values.length;

/** Zero where there is nothing to divide by, as scikit-learn scores a class that never occurs. */
export const share = (part: number, whole: number): number => (whole === 0 ? 0 : part / whole);

/** For sorting by loss: one that is NaN counts as the largest. */
export const badness = (loss: number): number => (Number.isNaN(loss) ? Infinity : loss);

export function argMax(values: ArrayLike<number>): number {
  let best = 0;
  for (let index = 1; index < values.length; index++) if (values[index] > values[best]) best = index;
  return best;
}

export function largestSize(values: Iterable<number>): number {
  let largest = 0;
  for (const value of values) if (Math.abs(value) > largest) largest = Math.abs(value);
  return largest;
}

/** At most `most` indices, evenly spread from 0 to `length`. */
export function spread(length: number, most: number): number[] {
  const count = Math.min(length, most);
  return range(count).map((step) => Math.floor((step * length) / count));
}

/** Three digits, or all of the whole part. */
export function brief(value: number): string {
  return Math.abs(value) >= 1000 ? Math.round(value).toLocaleString('en-US') : String(Number(value.toPrecision(3)));
}

export const percent = (fraction: number, decimals = 0): string => `${(100 * fraction).toFixed(decimals)}%`;

/** A probability as a percentage, which is never rounded to a certainty. */
export function chance(probability: number): string {
  if (Number.isNaN(probability)) return 'NaN';
  return probability >= 0.995 ? '>99%' : probability < 0.005 ? '<1%' : percent(probability);
}
