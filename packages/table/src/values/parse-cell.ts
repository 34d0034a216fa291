import { quote, TableError } from '../errors.js';
import type { Cell, ColumnFormat } from '../table.js';
import { readBoolean } from './boolean.js';
import { readDate } from './date.js';
import { isMissing, isMissingText } from './missing.js';
import { readNumber } from './number.js';
import { composed, type Raw, toRaw } from './raw.js';

/** Reads one value by the rules for files. `column` names it in an error. */
export function parseCell(value: unknown, format: ColumnFormat, column: string): Cell {
  const raw = toRaw(value);
  const cell = raw === undefined ? undefined : readCell(raw, format);
  if (cell !== undefined) return cell;

  const found = `Column ${quote(column)} holds ${raw === undefined ? describe(value) : quote(raw)}`;
  if (raw !== undefined && readCell(raw, { ...format, decimal: '.', dateOrder: 'dmy' }) !== undefined) {
    const fix = format.type === 'date' ? 'Give a Date, or write it as year-month-day' : 'Give a number, not text';
    throw new TableError('AMBIGUOUS', `${found}, which can be read in two ways. ${fix}.`);
  }
  const expected = format.type === 'text' ? 'text' : `a ${format.type}`;
  throw new TableError('BAD_VALUE', `${found}, which is not ${expected}. Give ${expected}, or null if it is missing.`);
}

function describe(value: unknown): string {
  if (value instanceof Date) return 'an invalid Date';
  return Array.isArray(value) ? 'an array' : `a value of type ${typeof value}`;
}

/** Gives `undefined` for a value that is not of the type, or that the format leaves ambiguous. */
export function readCell(raw: Raw, { type, decimal, dateOrder }: ColumnFormat): Cell | undefined {
  if (type === 'text') {
    const text = String(raw);
    return isMissingText(text) ? null : composed(text);
  }
  let cell: Cell | undefined;
  if (type === 'boolean') cell = readBoolean(raw);
  else if (type === 'date') cell = eitherWay(raw, readDate, dateOrder, 'dmy', 'mdy');
  else
    cell = eitherWay(
      raw,
      readNumber,
      decimal ?? (typeof raw === 'string' && raw.includes(',') ? undefined : '.'),
      '.',
      ',',
    );
  return cell ?? (isMissing(raw) ? null : undefined);
}

/** The reading by the `known` convention if there is one, or else the only reading that there is. */
function eitherWay<Convention>(
  raw: Raw,
  read: (raw: Raw, convention: Convention) => number,
  known: Convention | undefined,
  first: Convention,
  second: Convention,
): number | undefined {
  const one = read(raw, known ?? first);
  if (known !== undefined && !Number.isNaN(one)) return one;
  const other = read(raw, known === second ? first : second);
  if (Number.isNaN(one)) return Number.isNaN(other) ? undefined : other;
  return Number.isNaN(other) || one === other ? one : undefined;
}
