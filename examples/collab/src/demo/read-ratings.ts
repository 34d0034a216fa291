import { notify, OnecycleError, quote, quoteSome } from '@onecycle/core';
import { readTable, TableError } from '@onecycle/table';
import type { Rating } from '../index.js';

/** Reads a table of any format whose first three columns are the user, the item and the rating. */
export async function readRatings(path: string): Promise<Rating[]> {
  try {
    const [user, item, rating] = await columnsOf(path);
    notify(`The users, items and ratings are the columns ${quoteSome([user, item, rating])}.`);
    // Ids are read as they are written, or "1.10" and "1.1" would be one number.
    const types = { [user]: 'text', [item]: 'text', [rating]: 'number' } as const;
    const table = await readTable(path, { columns: [user, item, rating], types });
    return Array.from({ length: table.length }, (_, index) => {
      const row = table.row(index);
      const gap = [user, item, rating].find((name) => row[name] === null);
      if (gap === undefined) return { user: row[user], item: row[item], rating: row[rating] } as Rating;
      throw new OnecycleError(
        'BAD_DATA',
        `${path}, ${table.locate(index)}: ${quote(gap)} is missing. Fill it in, or delete the row.`,
      );
    });
  } catch (cause) {
    throw cause instanceof TableError ? new OnecycleError('BAD_FILE', cause.message, { cause }) : cause;
  }
}

async function columnsOf(path: string): Promise<readonly string[]> {
  const names = (await readTable(path, { types: 'text' })).columns.map(({ name }) => name);
  // A number in the place of the third name is a rating: the file has no header.
  if (names.length >= 3 && Number.isNaN(Number(names[2]))) return names;
  const fix = 'Its first line must name three columns: the user, the item and the rating.';
  throw new OnecycleError('BAD_FILE', `${path} begins with ${quoteSome(names)}. ${fix}`);
}
