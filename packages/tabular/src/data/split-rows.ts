import {
  check,
  funcSplitter,
  OnecycleError,
  pick,
  quote,
  randomSplitter,
  type RandomSplitterOptions,
  type Split,
  splitItems,
  type Splitter,
} from '@onecycle/core';
import type { Table } from '@onecycle/table';
import { cellsAs } from '../features/encoder.js';

/** By default the split is random. */
export interface SplitOptions extends RandomSplitterOptions {
  /** The rows of each set, by index; or a splitter, whose items are the rows' indices. */
  readonly splits?: Split | Splitter<number> | undefined;
  /** A column that is true for validation rows. */
  readonly validCol?: string | undefined;
}

const RANDOM_OPTIONS = ['validPct', 'seed', 'stratify'] as const;
export const SPLIT_OPTIONS = ['splits', 'validCol', ...RANDOM_OPTIONS] as const;

/** Divides `rows`, which may be only some of the table's. */
export function splitRows(
  table: Table,
  rows: readonly number[],
  targetAt: (row: number) => unknown,
  options: SplitOptions,
): Record<'train' | 'valid', Int32Array> {
  const { train, valid } = splitItems(rows, splitterOf(table, options), () => rows.map(targetAt));
  return { train: Int32Array.from(train), valid: Int32Array.from(valid) };
}

function splitterOf(table: Table, options: SplitOptions): Splitter<number> {
  const { splits, validCol } = options;
  const ways = [splits, validCol, options.validPct].filter((way) => way !== undefined);
  if (ways.length > 1)
    throw new OnecycleError('BAD_OPTION', 'splits, validCol and validPct each split the rows. Give one of them.');
  if (typeof splits === 'function') return splits;
  if (splits) return (rows) => amongRows(splits, rows, table.length);
  if (validCol === undefined) return randomSplitter(pick(options, RANDOM_OPTIONS));

  const markAt = cellsAs(table, validCol, { type: 'boolean' });
  return funcSplitter((row: number) => {
    const mark = markAt(row);
    if (mark !== null) return mark === true;
    throw new OnecycleError(
      'BAD_DATA',
      `${table.source}, ${table.locate(row)}: ${quote(validCol)} is blank. Make it true or false.`,
    );
  });
}

/** A split of the table's rows, as a split of those that remain. */
function amongRows(split: Split, rows: readonly number[], length: number): Split {
  const places = new Int32Array(length).fill(-1);
  rows.forEach((row, place) => (places[row] = place));
  const placesOf = (set: 'train' | 'valid'): number[] =>
    check
      .list(`${set} of splits`, split[set])
      .map((row) => places[check.integer('Each row in splits', row, { min: 0, max: length - 1 })])
      .filter((place) => place >= 0);
  return { train: placesOf('train'), valid: placesOf('valid') };
}
