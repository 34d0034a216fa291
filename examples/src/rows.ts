import { notify } from '@onecycle/core';
import { readTable } from '@onecycle/table';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { small } from './arguments.js';

/** The rows of a file, or of the one with this name in a folder. */
export async function rowsIn(path: string, name: string, fewest: number): Promise<Record<string, unknown>[]> {
  const table = await readTable(statSync(path).isDirectory() ? join(path, name) : path, { onNotice: notify });
  return Array.from({ length: small ? Math.min(fewest, table.length) : table.length }, (_, row) => table.row(row));
}
