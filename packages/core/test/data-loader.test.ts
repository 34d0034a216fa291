import fc from 'fast-check';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import * as oc from '../src/index.js';
import { captureNotices, range } from './helpers.js';

const scalar = (value) => ({ data: Float32Array.of(value), shape: [] });
const numbers = (length) => ({ length, get: (index) => ({ x: scalar(index) }) });

async function batchesOf(dl) {
  const batches = [];
  for await (const { x } of dl) batches.push([...x.data]);
  return batches;
}

test('an epoch has the stated number of batches, and each item at most once', async () => {
  captureNotices();
  const options = fc.record({
    bs: fc.integer({ min: 2, max: 9 }),
    shuffle: fc.boolean(),
    dropLast: fc.boolean(),
    prefetch: fc.nat(3),
  });
  const property = fc.asyncProperty(fc.nat(30), options, async (length, { bs, shuffle, dropLast, prefetch }) => {
    const dl = new oc.DataLoader(numbers(length), { bs, shuffle, dropLast, prefetch });
    const batches = await batchesOf(dl);
    expect(batches).toHaveLength(dl.length);
    const kept = dropLast && length > bs ? length - (length % bs) : length;
    expect([batches.flat().length, new Set(batches.flat()).size]).toEqual([kept, kept]);
    if (!shuffle) expect(batches.flat()).toEqual(range(kept));
    if (shuffle && length > 1) expect(batches.filter((batch) => batch.length === 1)).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test('each epoch is shuffled and augmented anew, the same way however long items take', async () => {
  const epochs = async (delay) => {
    oc.setSeed(3);
    const dataset = {
      length: 12,
      get: async (index, { random }) => (await setTimeout(delay(index)), { x: scalar(index + random.uniform()) }),
    };
    const dl = new oc.DataLoader(dataset, { bs: 4, shuffle: true });
    return [await batchesOf(dl), await batchesOf(dl)].map((batches) => batches.flat());
  };
  const [first, second] = await epochs(() => 0);
  expect(first.map(Math.floor)).not.toEqual(second.map(Math.floor));
  expect(new Set([...first, ...second].map((value) => value % 1)).size).toBe(24);
  expect(await epochs((index) => 12 - index)).toEqual([first, second]);
});

test('it works a bounded way ahead, and leaves no work behind', async () => {
  let [started, finished] = [0, 0];
  const dataset = { length: 1000, get: async () => (started++, await setTimeout(1), finished++, { x: scalar(0) }) };
  const startedAt = [];
  for await (const { indices } of new oc.DataLoader(dataset, { bs: 10, prefetch: 2 })) {
    startedAt.push(started);
    if (indices[0] === 20) break;
  }
  expect([startedAt, finished]).toEqual([[30, 40, 50], 50]);
});

test('a failure in a prefetched batch is thrown in its turn', async () => {
  const dataset = {
    length: 6,
    get: async (index) => (index >= 4 ? Promise.reject(new Error(`bad ${index}`)) : { x: scalar(index) }),
  };
  const seen = [];
  const read = async () => {
    for await (const { indices } of new oc.DataLoader(dataset, { bs: 2 })) seen.push(await setTimeout(2, indices[0]));
  };
  await expect(read()).rejects.toThrow('bad 4');
  expect(seen).toEqual([0, 2]);
});

test('samplers take a subset, or draw by weight', async () => {
  oc.setSeed(1);
  const subset = new oc.DataLoader(numbers(9), { bs: 3, shuffle: true, sampler: oc.subsetSampler([8, 1, 5]) });
  expect((await batchesOf(subset)).flat().sort()).toEqual([1, 5, 8]);
  const draws = (
    await batchesOf(
      new oc.DataLoader(numbers(4), { training: true, sampler: oc.weightedSampler([0, 1, 3, 0], { n: 4000 }) }),
    )
  ).flat();
  expect(range(4).map((item) => draws.filter((draw) => draw === item).length / 4000)).toEqual([
    0,
    expect.closeTo(0.25, 1),
    expect.closeTo(0.75, 1),
    0,
  ]);
  expect(() => new oc.DataLoader(numbers(3), { sampler: oc.subsetSampler([3]) })).toThrow(/from 0 to 2, but is 3/);
  expect(() => new oc.DataLoader(numbers(3), { sampler: oc.weightedSampler([1, 2]) })).toThrow(/2 weights for 3 items/);
});

test('arrays that disagree are refused', () => {
  const x = { data: new Float32Array(6), shape: [3, 2] };
  expect(() => oc.arrayDataset({ x, y: { data: new Int32Array(2), shape: [2] } })).toThrow(
    /y of arrayDataset .* start with 3/,
  );
});
