import type { Raw } from './raw.js';

/** No name or category is spelt like these, letter case included. */
const IN_TEXT = new Set(['', 'N/A', 'n/a', '#N/A', 'NULL', 'null', 'NaN', 'nan', '<NA>', '\\N']);
const ELSEWHERE = /^(?:|#?n\/?a|n\.a\.|<na>|-?nan|nat|null|\(null\)|none|nil|missing|undefined|\\n|[-–—?.]|--)$/i;
const FORMULA_ERROR = /^#(?:DIV\/0!|VALUE!|REF!|NAME\?|NUM!|NULL!|SPILL!|CALC!)$/;

export const isMissingText = (text: string): boolean => text.length < 5 && IN_TEXT.has(text);

export const isFormulaError = (raw: Raw): boolean => typeof raw === 'string' && FORMULA_ERROR.test(raw);

/** Among numbers, dates or booleans. In text, "NA" may be Namibia and "None" a category. */
export const isMissing = (raw: Raw): boolean => typeof raw === 'string' && (ELSEWHERE.test(raw) || isFormulaError(raw));
