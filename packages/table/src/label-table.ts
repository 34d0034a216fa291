// For plugins whose tables list items, such as images or texts, beside their labels.
import { TableError } from './errors.js';
import type { ReadTableOptions } from './options.js';
import { readTable } from './read-table.js';
import type { Table } from './table.js';

/** The names of `LabelTableOptions`. */
export const LABEL_TABLE_OPTIONS = ['delimiter', 'quotes', 'encoding', 'sheet', 'decimal'] as const;

/** How a table of items and labels was saved, where that cannot be detected. */
export type LabelTableOptions = Pick<ReadTableOptions, (typeof LABEL_TABLE_OPTIONS)[number]>;

/** Reads columns of targets as numbers, with their decimal commas and thousands separators, and gives no notices. */
export async function readQuantities(
  source: Parameters<typeof readTable>[0],
  columns: readonly string[],
  options: LabelTableOptions = {},
): Promise<Table> {
  const types = Object.fromEntries(columns.map((name) => [name, 'number'] as const));
  try {
    return await readTable(source, { ...options, types, columns, onNotice: () => undefined });
  } catch (cause) {
    if (!(cause instanceof TableError)) throw cause;
    // A target cannot be missing, so there is no such option here.
    throw new TableError(cause.code, cause.message.replace(/, or pass missing: .*/, '.'), { cause });
  }
}
