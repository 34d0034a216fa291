/** A value whose column has no type yet: trimmed text, or a number that its source stored as one. `''` is a blank. */
export type Raw = string | number;

/** Gives `undefined` for what is no single value, such as an array or an invalid Date. */
export function toRaw(value: unknown): Raw | undefined {
  if (typeof value === 'string') return value.trim();
  if (typeof value === 'number') return Number.isNaN(value) ? '' : value;
  if (value === null || value === undefined) return '';
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString().replace('T00:00:00.000Z', '');
  return undefined;
}

/** Joins accents to their letters, which macOS keeps apart, so that text that looks equal is equal. */
export const composed = (text: string): string => (/[\u0300-\uffff]/.test(text) ? text.normalize() : text);
