import { notify } from '@onecycle/core';
import { type ReadOptions, readTable, type Table } from '@onecycle/table';

/** `readTable`, with its notices sent where onecycle's go. */
export function read(source: Parameters<typeof readTable>[0], options: ReadOptions): Promise<Table> {
  return readTable(source, { onNotice: notify, ...options });
}
