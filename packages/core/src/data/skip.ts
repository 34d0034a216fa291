import { mapAhead } from '../support/async-iterables.js';
import { OnecycleError } from '../support/errors.js';
import { notify } from '../support/notices.js';
import { countOf, quoteSome } from '../support/text.js';
import type { ItemSets } from './split-items.js';

/** An item that `skipBadItems` left out. */
export interface SkippedItem<Item> {
  readonly item: Item;
  /** The message of the error that reading it gave. */
  readonly reason: string;
}

const ITEMS_AT_ONCE = 8;

export interface Sifted<Item> {
  readonly sets: ItemSets<Item>;
  readonly skipped: readonly SkippedItem<Item>[];
}

/** Reads every item that is left, and sets aside those whose file is bad. Any other failure is thrown. */
export async function leaveOutBadItems<Item>(
  { sets, skipped: earlier }: Sifted<Item>,
  read: (item: Item) => unknown,
): Promise<Sifted<Item>> {
  const inspect = async (item: Item): Promise<{ item: Item; reason?: string }> => {
    try {
      await read(item);
      return { item };
    } catch (error) {
      if (error instanceof OnecycleError && error.code === 'BAD_FILE') return { item, reason: error.message };
      throw error;
    }
  };
  const kept = { train: [] as Item[], valid: [] as Item[] };
  const skipped = [...earlier];
  for (const set of ['train', 'valid'] as const) {
    for await (const { item, reason } of mapAhead(sets[set], ITEMS_AT_ONCE, inspect)) {
      if (reason === undefined) kept[set].push(item);
      else skipped.push({ item, reason });
    }
  }
  if (kept.train.length === 0)
    throw new OnecycleError('BAD_DATA', `No training item can be read. The first: ${skipped[0].reason}`);
  return { sets: kept, skipped };
}

export function noteSkipped(skipped: readonly SkippedItem<unknown>[]): void {
  if (skipped.length === 0) return;
  const items = skipped.map(({ item }) => item);
  notify(`Skipped ${countOf(items.length, 'unreadable item')}: ${quoteSome(items, 3)}. dls.skipped says why.`);
}
