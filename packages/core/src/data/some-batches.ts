import { rememberRandomStreams } from '../support/random.js';
import type { DataLoader, HostBatch } from './data-loader.js';

/** Up to `count` batches of items at random. The random streams stay where they are, so a fit that resumes gets the same. */
export async function* someBatches(dl: DataLoader, count: number): AsyncGenerator<HostBatch, void> {
  const restoreStreams = rememberRandomStreams();
  let done = 0;
  for await (const batch of dl.with({ shuffle: true })) {
    if (done === 0) restoreStreams();
    yield batch;
    if (++done === count) return;
  }
}
