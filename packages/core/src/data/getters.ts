import { check } from '../support/check.js';
import { OnecycleError } from '../support/errors.js';
import { quote, quoteSome } from '../support/text.js';
import { pathParts } from './paths.js';

/** A row of a table: an object, or an array. */
export type Row = object;
/** A column's name, or its position in rows that are arrays. */
export type ColumnKey = string | number;

/** Labels a file by the name of its folder. */
export function parentLabel(path: string): string {
  const parent = pathParts(path).at(-2);
  if (parent) return parent;
  throw new OnecycleError('BAD_LABEL', `${quote(path)} is not in a folder that could name its class.`);
}

/** Labels a path by the first group of a pattern. Backslashes count as `/`, so one pattern serves every system. */
export function regexLabeller(pattern: RegExp | string): (path: string) => string {
  if (typeof pattern !== 'string' && !(pattern instanceof RegExp)) {
    throw new OnecycleError('BAD_OPTION', `A pattern for labels is a RegExp, but this is ${quote(pattern)}.`);
  }
  // Without the flags that make a pattern remember where it last matched.
  const regex = new RegExp(pattern, typeof pattern === 'string' ? '' : pattern.flags.replace(/[gy]/g, ''));
  return (path) => {
    const label = regex.exec(path.replaceAll('\\', '/'))?.at(1);
    if (label !== undefined) return label;
    const fix = 'It needs a group, in parentheses, that captures the label of every item.';
    throw new OnecycleError('BAD_LABEL', `The pattern ${String(regex)} finds no label in ${quote(path)}. ${fix}`);
  };
}

export function cellOf(row: Row, column: ColumnKey): unknown {
  if (column in row) return (row as Record<ColumnKey, unknown>)[column];
  throw new OnecycleError(
    'BAD_DATA',
    `There is no column ${quote(column)}. The columns are ${quoteSome(Object.keys(row), 20)}.`,
  );
}

/** The options of `colReader`. */
export interface ColReaderOptions {
  /** Put before the value, such as a folder. */
  readonly pref?: string;
  /** Put after the value, such as an extension. */
  readonly suff?: string;
  /** Splits the value into several labels. */
  readonly labelDelim?: string;
}

/** Reads one column of a row, or several as an array. */
export function colReader(
  columns: ColumnKey | readonly ColumnKey[],
  options: ColReaderOptions = {},
): (row: Row) => unknown {
  check.options('colReader', options, ['pref', 'suff', 'labelDelim']);
  const { pref = '', suff = '', labelDelim } = options;
  const read = (row: Row, column: ColumnKey): unknown => {
    const cell = cellOf(row, column) as string | number | null | undefined;
    if (labelDelim === undefined) return pref === '' && suff === '' ? cell : `${pref}${cell ?? ''}${suff}`;
    return String(cell ?? '')
      .split(labelDelim)
      .map((label) => label.trim())
      .filter((label) => label !== '');
  };
  return (row) => (typeof columns === 'object' ? columns.map((column) => read(row, column)) : read(row, columns));
}
