import { check } from '../support/check.js';
import { OnecycleError } from '../support/errors.js';
import { range } from '../support/range.js';
import { shapeText } from '../support/text.js';
import { type HostArray, rowOf, stackRows } from '../tensor/host-array.js';

/** One of `count` loaders that divide each batch among them, row by row. */
export interface Shard {
  /** Counts from 0. */
  readonly index: number;
  readonly count: number;
}

/** What a shard has of a batch. */
export interface BatchPart {
  /** Where the items of the whole batch are in the data set. */
  readonly whole: readonly number[];
  /** The rows of the whole batch that are here. */
  readonly rows: readonly number[];
  /** The batch had no rows left for this shard. So that it keeps in step it repeats others', which must not count. */
  readonly isStandIn: boolean;
}

export function checkShard(shard: Shard): void {
  check.options('shard', shard, ['index', 'count']);
  check.integer('index of shard', shard.index, { min: 0, max: check.integer('count of shard', shard.count) - 1 });
}

/** Rows are dealt out like cards, so a row that follows on from the last batch's stays in its shard. */
export function partOf(whole: readonly number[], { index, count }: Shard, training: boolean): BatchPart {
  // Batch norm cannot train on one item.
  const fewest = training ? 2 : 1;
  const takers = Math.max(1, Math.min(count, Math.floor(whole.length / fewest)));
  const rows = range(whole.length).filter((row) => row % takers === index % takers);
  return { whole, rows, isStandIn: index >= takers };
}

/** One array for the whole batch, from each shard's array for its part. `name` says what they hold, for errors. */
export function joinParts(name: string, shares: readonly (readonly [BatchPart, HostArray])[]): HostArray {
  const joined: HostArray[] = [];
  for (const [{ rows, isStandIn }, array] of shares) {
    if (array.shape[0] !== rows.length) {
      const found = `${name} has the shape ${shapeText(array.shape)} for ${rows.length} items.`;
      throw new OnecycleError('BAD_SHAPE', `${found} To be joined across ranks, it needs a row for each item.`);
    }
    if (!isStandIn) rows.forEach((row, place) => (joined[row] = rowOf(array, place)));
  }
  return stackRows(joined, (row) => `${name} of item ${shares[0][0].whole[row]}`);
}
