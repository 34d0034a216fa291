import { mapAhead } from '../support/async-iterables.js';
import { OnecycleError } from '../support/errors.js';
import { notify } from '../support/notices.js';
import { countOf, quoteSome } from '../support/text.js';
import type { ItemSets } from './split-items.js';

export interface SkippedItem<Item> {
  readonly item: Item;
  readonly reason: string;
}

const ITEMS_AT_ONCE = 8;

/** Reads every item once, and sets aside those whose file is bad. Any other failure is thrown. */
export async function leaveOutBadItems<Item>(
  sets: ItemSets<Item>,
  read: (item: Item) => Promise<unknown>,
): Promise<{ sets: ItemSets<Item>; skipped: SkippedItem<Item>[] }> {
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
  const skipped: SkippedItem<Item>[] = [];
  for (const set of ['train', 'valid'] as const) {
    for await (const { item, reason } of mapAhead(sets[set], ITEMS_AT_ONCE, inspect)) {
      if (reason === undefined) kept[set].push(item);
      else skipped.push({ item, reason });
    }
  }
  if (kept.train.length === 0)
    throw new OnecycleError('BAD_DATA', `No training item can be read. The first: ${skipped[0].reason}`);
  if (skipped.length > 0) {
    const names = quoteSome(
      skipped.map(({ item }) => item),
      3,
    );
    notify(`Skipped ${countOf(skipped.length, 'unreadable item')}: ${names}. dls.skipped says why.`);
  }
  return { sets: kept, skipped };
}
