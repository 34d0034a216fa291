import type { DataLoader, Random } from '@onecycle/core';
import { range } from '../support/numbers.js';

/** Whether a loader for evaluation has every item of its data set, and not a part that a sampler chose. */
export const isWhole = (dl: DataLoader): boolean => dl.with({ bs: 1 }).length === dl.dataset.length;

/** A loader over a part of its data set tells which part only by running. */
async function indicesOf(dl: DataLoader): Promise<number[]> {
  if (isWhole(dl)) return range(dl.dataset.length);
  const indices: number[] = [];
  for await (const batch of dl) for (const index of batch.indices) indices.push(index);
  return indices;
}

/** A loader whose one batch is up to `most` of this one's items, taken at random. */
export async function sampleOf(dl: DataLoader, most: number, random: Random): Promise<DataLoader> {
  const chosen = random.shuffled(await indicesOf(dl.forEvaluation())).slice(0, most);
  return dl.with({ sampler: { count: () => chosen.length, draw: () => chosen }, bs: Math.max(1, chosen.length) });
}
