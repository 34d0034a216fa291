import { notify, OnecycleError } from '@onecycle/core';
import { isTable, type ReadTableOptions, readTable, type Table } from '@onecycle/table';

/** `readTable` with our options and the user's, which add to them. Notices go where onecycle's do. */
export async function read(
  source: Parameters<typeof readTable>[0],
  ours: ReadTableOptions,
  users: ReadTableOptions = {},
): Promise<Table> {
  if (isTable(source) && Object.keys(users).length > 0) {
    throw new OnecycleError(
      'BAD_OPTION',
      `${source.source} is read already, so options for reading would be ignored. Give them to readTable.`,
    );
  }
  const types =
    typeof users.types === 'string' || typeof ours.types === 'string' ? users.types : { ...ours.types, ...users.types };
  return readTable(source, {
    onNotice: notify,
    ...ours,
    ...users,
    types,
    missing: [ours.missing ?? [], users.missing ?? []].flat(),
  });
}

export function checkTable(owner: string, table: Table): void {
  if (!isTable(table))
    throw new OnecycleError('BAD_OPTION', `${owner} takes a table. Make one with await readTable(source).`);
}
