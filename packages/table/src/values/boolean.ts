import type { Raw } from './raw.js';

// Spreadsheets save booleans in the language of their menus.
const TRUE = /^(?:true|yes|wahr|vrai|verdadero|[ty]|1(?:\.0)?)$/i;
const FALSE = /^(?:false|no|falsch|faux|falso|[fn]|0(?:\.0)?)$/i;

export function readBoolean(raw: Raw): boolean | undefined {
  const text = String(raw);
  if (TRUE.test(text)) return true;
  return FALSE.test(text) ? false : undefined;
}

/** Whether a column of just these values is boolean. 0 and 1 are numbers, and F without T may mean female. */
export function areBooleans(values: readonly Raw[]): boolean {
  const words = values.map((raw) => String(raw).toLowerCase());
  if (words.some((word) => readBoolean(word) === undefined || /\d/.test(word))) return false;
  const letters = [...new Set(words.filter((word) => word.length === 1))].sort().join('');
  return words.some((word) => word.length > 1) || letters === 'ft' || letters === 'ny';
}
