import { readFile } from '#platform';
import { RecordReader } from './columns/record-reader.js';
import { TableBuilder } from './columns/table-builder.js';
import { TableError } from './errors.js';
import { isRecord } from './is-record.js';
import type { ReadTableOptions } from './options.js';
import type { Table } from './table.js';

/** Reads a CSV, TSV, JSON, JSON Lines, Parquet or xlsx file, or an array of objects. A table is returned as it is. */
export async function readTable(
  source: string | readonly object[] | Table,
  options: ReadTableOptions = {},
): Promise<Table> {
  if (isTable(source)) return source;
  if (typeof source !== 'string') return tableOf(source, options);
  const builder = new TableBuilder(source, options);
  await readFile(source, builder);
  return builder.finish();
}

/** A table of one row for each object, and one column for each key that any of them has. */
export function tableOf(rows: readonly object[], options: ReadTableOptions = {}): Table {
  if (!Array.isArray(rows)) {
    throw new TableError('BAD_OPTION', 'A table is read from the path of a file, or from an array of objects.');
  }
  const builder = new TableBuilder('the rows', options);
  const reader = new RecordReader(builder);
  for (const [index, row] of rows.entries()) reader.add(row, index);
  return builder.finish();
}

/** Whether it is a `Table`. It goes by shape, so that a table from another copy of this package counts. */
export function isTable(value: unknown): value is Table {
  return (
    isRecord(value) &&
    Array.isArray(value.columns) &&
    ['has', 'column', 'row', 'locate'].every((method) => typeof value[method] === 'function')
  );
}
