import { quote, TableError } from './errors.js';
import { isRecord } from './is-record.js';
import { suggest } from './names.js';
import type { ColumnFormat, ColumnType } from './table.js';

/** What to read of a table, and what to take in place of a guess. */
export interface ReadTableOptions {
  /** Types by column name, in place of a guess. `'text'` takes every column as written: only a blank is missing. */
  readonly types?: Readonly<Record<string, ColumnType | ColumnFormat>> | 'text';
  /** Reads only these columns, and gives them in this order. */
  readonly columns?: readonly string[];
  /** Names in `types` or `columns` that the source need not have. */
  readonly optional?: readonly string[];
  /** More spellings of a missing value, for every column. */
  readonly missing?: readonly string[];
  /** Settles numbers that could be read either way, such as 1,234. */
  readonly decimal?: ColumnFormat['decimal'];
  /** Settles dates that could be read either way, such as 03/04/2020. */
  readonly dateOrder?: ColumnFormat['dateOrder'];
  /** Detected by default, among comma, semicolon, tab and bar. */
  readonly delimiter?: string;
  /** `false` reads a quotation mark in a CSV or TSV file as any other character. */
  readonly quotes?: boolean;
  /** A label that `TextDecoder` knows, such as `shift_jis`. UTF-8, UTF-16 and Windows-1252 are detected. */
  readonly encoding?: string;
  /** A workbook's sheet, by name or by position from 0; by default the first that is visible. */
  readonly sheet?: string | number;
  /** The most that a gzip, xlsx or Parquet file may unpack to; by default 1 GiB. */
  readonly maxUnpackedBytes?: number;
  /** Hears what was assumed or passed over. By default it goes to standard error. */
  readonly onNotice?: (message: string) => void;
}

type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

const isString = (value: unknown): value is string => typeof value === 'string';
const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;
const oneOf = (...choices: string[]): Rule => [
  choices.map(quote).join(' or '),
  (value) => choices.includes(value as string),
];
const STRINGS: Rule = ['an array of strings', (value) => Array.isArray(value) && value.every(isString)];
const TYPE = oneOf('number', 'text', 'boolean', 'date');

const RULES: Record<keyof ReadTableOptions, Rule> = {
  types: ['"text" or an object of types by column name', (value) => value === 'text' || isRecord(value)],
  columns: STRINGS,
  optional: STRINGS,
  missing: STRINGS,
  decimal: oneOf('.', ','),
  dateOrder: oneOf('dmy', 'mdy'),
  delimiter: ['text without a quote or line break', (value) => isString(value) && /^[^"\r\n]+$/.test(value)],
  quotes: ['true or false', (value) => typeof value === 'boolean'],
  encoding: ['the label of an encoding, such as "windows-1251"', isEncoding],
  sheet: ['a name, or a position from 0', (value) => isString(value) || isCount(value)],
  maxUnpackedBytes: ['a number of bytes', (value) => isCount(value) || value === Infinity],
  onNotice: ['a function', (value) => typeof value === 'function'],
};

function isEncoding(label: unknown): boolean {
  try {
    return isString(label) && new TextDecoder(label).encoding !== '';
  } catch {
    return false;
  }
}

function check(option: string, value: unknown, [expected, accepts]: Rule): void {
  if (accepts(value)) return;
  const given = isString(value) || typeof value === 'number' ? `, not ${quote(value)}` : '';
  throw new TableError('BAD_OPTION', `The option ${option} must be ${expected}${given}.`);
}

export function checkOptions(options: ReadTableOptions): void {
  const given: unknown = options;
  if (!isRecord(given)) throw new TableError('BAD_OPTION', 'The options of a table must be an object.');
  for (const [option, value] of Object.entries(given)) {
    if (!Object.hasOwn(RULES, option)) {
      throw new TableError(
        'BAD_OPTION',
        `The table reader has no option ${quote(option)}. ${suggest(option, Object.keys(RULES))}`,
      );
    }
    if (value !== undefined) check(option, value, RULES[option as keyof ReadTableOptions]);
  }
  for (const [name, { type, decimal, dateOrder }] of declaredFormats(options)) {
    const option = `types[${quote(name)}]`;
    check(option, type, TYPE);
    if (decimal !== undefined) check(`${option}.decimal`, decimal, RULES.decimal);
    if (dateOrder !== undefined) check(`${option}.dateOrder`, dateOrder, RULES.dateOrder);
  }
}

export function noticeHandler({ onNotice }: ReadTableOptions): (message: string) => void {
  return onNotice ?? ((message) => console.error(message));
}

export function declaredFormats({ types = {} }: ReadTableOptions): Map<string, ColumnFormat> {
  const entries = types === 'text' ? [] : Object.entries(types);
  return new Map(entries.map(([name, type]) => [name, (isRecord(type) ? type : { type }) as ColumnFormat]));
}
