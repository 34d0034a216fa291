import { readTable } from '@onecycle/table';

/** Reads a table, and its first rows too, as text is decoded only when it is asked for. */
export async function readRows(path, options = {}) {
  const table = await readTable(path, { ...options, onNotice: () => {} });
  for (let row = 0; row < Math.min(table.length, 50); row++) {
    table.row(row);
    if (!/^\w+ \d+\b/.test(table.locate(row))) throw new Error(`Row ${row} is at "${table.locate(row)}".`);
  }
}
