import { check } from '@onecycle/core';
import type { Cell, Column, Table } from '@onecycle/table';
import { checkTable } from '../data/read.js';

export const MAX_CARD = 20;
/** With this many values all different, a column of categories would have repeated one. */
const ROWS_TO_SAMPLE = 2000;
const FEWEST_ROWS_TO_JUDGE = 20;
const NEARLY_ALL = 0.95;
const NAMED_LIKE_AN_ID = /(^|[\s_.-])(id|key|index|no|nr)$/i;
const AMOUNT = /^-?\p{Sc}\s?-?\d[\d.,\s]*$|^-?\d[\d.,\s]*[%\p{Sc}]$/u;

export function someCell(column: Pick<Column, 'cell'>, length: number, test: (cell: Cell) => boolean): boolean {
  for (let row = 0; row < length; row++) if (test(column.cell(row))) return true;
  return false;
}

export const isFraction = (cell: Cell): boolean => typeof cell === 'number' && !Number.isInteger(cell);

/** A missing value counts as one. */
export function hasMoreValuesThan(most: number, column: Column, length: number): boolean {
  const seen = new Set<Cell>();
  return someCell(column, length, (cell) => seen.add(cell).size > most);
}

/** Fractions, and whole numbers with more than `maxCard` different values. */
export function isContinuous(column: Column, length: number, maxCard = MAX_CARD): boolean {
  return (
    column.format.type === 'number' &&
    (hasMoreValuesThan(maxCard, column, length) || someCell(column, length, isFraction))
  );
}

function sampleOf(column: Column, length: number): Cell[] {
  return Array.from({ length: Math.min(length, ROWS_TO_SAMPLE) }, (_, row) => column.cell(row)).filter(
    (cell) => cell !== null,
  );
}

/** Text such as $12 or 12%, with more different values than categories would have. */
export function holdsAmounts(column: Column, length: number): boolean {
  const sample = column.format.type === 'text' ? sampleOf(column, length) : [];
  return new Set(sample).size > Math.min(MAX_CARD, length / 2) && sample.every((cell) => AMOUNT.test(String(cell)));
}

/** Text that hardly ever repeats; or whole numbers that never do, and either run with few gaps or are named like a key. */
export function isIdentifier(column: Column, length: number): boolean {
  const sample = sampleOf(column, length);
  const distinct = new Set(sample).size / sample.length;
  if (sample.length < FEWEST_ROWS_TO_JUDGE) return false;
  if (column.format.type === 'text') return distinct >= NEARLY_ALL;
  if (column.format.type !== 'number' || distinct < 1 || sample.some(isFraction)) return false;
  let [lowest, highest] = [Infinity, -Infinity];
  for (let row = 0; row < length; row++) {
    const cell = column.cell(row);
    if (typeof cell === 'number') [lowest, highest] = [Math.min(lowest, cell), Math.max(highest, cell)];
  }
  return highest - lowest < 1.05 * length || NAMED_LIKE_AN_ID.test(column.name.replace(/([a-z])([A-Z])/g, '$1 $2'));
}

export interface ContCatSplitOptions {
  /** Whole numbers with up to this many different values are categories; by default 20. */
  readonly maxCard?: number;
  /** The target, or any other columns to leave out. */
  readonly depVar?: string | readonly string[];
}

/** Sorts a table's columns into quantities and categories. */
export function contCatSplit(
  table: Table,
  options: ContCatSplitOptions = {},
): { contNames: string[]; catNames: string[] } {
  checkTable('contCatSplit', table);
  check.options('contCatSplit', options, ['maxCard', 'depVar']);
  const maxCard = check.integer('maxCard', options.maxCard ?? MAX_CARD, { min: 0 });
  const leftOut = [options.depVar ?? []].flat().map((name) => table.column(name));
  const split = { contNames: [] as string[], catNames: [] as string[] };
  for (const column of table.columns) {
    if (!leftOut.includes(column))
      split[isContinuous(column, table.length, maxCard) ? 'contNames' : 'catNames'].push(column.name);
  }
  return split;
}
