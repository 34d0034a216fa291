import { Random } from '../support/random.js';
import { range } from '../support/range.js';
import { quote } from '../support/text.js';
import type { DataLoader } from './data-loader.js';
import type { Dataset } from './dataset.js';

/** A data set is known by this many of its values, from this many items at most. */
const PROBE = { values: 200_000, items: 5000 };

function hashOf(hash: number, codes: ArrayLike<number>): number {
  for (let at = 0; at < codes.length; at++) {
    hash = Math.imul(hash ^ codes[at], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

async function sampleAt(dataset: Dataset, index: number): Promise<Int32Array[]> {
  const { x, y } = await dataset.get(index, { training: false, random: new Random(0) });
  return [x, y ?? []].flat().map(({ data }) => new Int32Array(data.buffer, data.byteOffset, data.length));
}

/** Tells data apart by a hash of evenly spaced samples. It is empty for a data set that makes up new ones when asked. */
export async function fingerprintOf(dl: DataLoader): Promise<string> {
  // A training loader may have reordered its own data set, as that of a language model does.
  const plain = dl.forEvaluation();
  if (plain.length === 0) return '';
  const { dataset } = plain;
  const [first, again] = [await sampleAt(dataset, 0), await sampleAt(dataset, 0)];
  if (first.reduce(hashOf, 1) !== again.reduce(hashOf, 1)) return '';
  const affordable = Math.ceil(PROBE.values / first.reduce((size, { length }) => size + length, 1));
  const count = Math.min(dataset.length, PROBE.items, Math.max(4, affordable));
  // The first batch tells two samplers apart, such as the folds of one data set. One row of it is enough to load.
  const { part, indices } = await plain.with({ shard: { index: 0, count: plain.bs } }).oneBatch();
  let hash = hashOf(1, part?.whole ?? indices);
  for (const step of range(count))
    hash = (await sampleAt(dataset, Math.ceil(((step + 1) * dataset.length) / count) - 1)).reduce(hashOf, hash);
  return String(hash);
}

/** A file counts by its name and its own folder, so that the data may move. */
export function hashOfItems(items: readonly unknown[]): string {
  const nameOf = (item: unknown): string =>
    typeof item === 'string' && /\.\w{2,5}$/.test(item) ? item.split(/[\\/]/).slice(-2).join('/') : quote(item);
  const encoder = new TextEncoder();
  return String(items.reduce<number>((hash, item) => hashOf(hash, encoder.encode(nameOf(item))), 1));
}
