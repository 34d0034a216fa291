import { arrayDataset, DataLoader } from '@onecycle/core';
import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { loadAddon } from '../src/addon.js';
import { threadsFor } from '../src/cores.js';
import { rank0First, together } from '../src/index.js';
import { inBuckets } from '../src/training/gradients.js';
import { BUILD_SCRIPT, hasMpi } from './mpirun.js';

const upTo = (max) => fc.integer({ min: 1, max });

test('shards divide every batch evenly, and none is left without rows', async () => {
  const property = fc.asyncProperty(upTo(40), upTo(12), upTo(5), fc.boolean(), async (length, bs, count, training) => {
    const dataset = arrayDataset({ x: { data: Float32Array.from({ length }, (_, at) => at), shape: [length, 1] } });
    const batchesOf = async (shard) => {
      const batches = [];
      for await (const batch of new DataLoader(dataset, { bs: Math.min(bs, length), training, shard }))
        batches.push(batch);
      return batches;
    };
    const shards = await Promise.all(Array.from({ length: count }, (_, index) => batchesOf({ index, count })));
    (await batchesOf()).forEach(({ indices }, place) => {
      const counted = shards.filter((shard) => !shard[place].part.isStandIn).map((shard) => [...shard[place].x.data]);
      expect(counted.flat().sort((a, b) => a - b)).toEqual(indices);
      const sizes = shards.map((shard) => shard[place].indices.length);
      expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(1);
      expect(Math.min(...sizes)).toBeGreaterThanOrEqual(Math.min(indices.length, training ? 2 : 1));
    });
  });
  await fc.assert(property, { seed: 1 });
});

test('buckets keep the order, and only a single parameter overfills one', () => {
  const property = fc.property(fc.array(fc.nat(15)), (sizes) => {
    const buckets = inBuckets(
      sizes.map((size) => ({ shape: [size] })),
      10,
    ).map((each) => each.map(({ shape }) => shape[0]));
    expect(buckets.flat()).toEqual(sizes);
    for (const bucket of buckets) expect(bucket.length === 1 || bucket.reduce((a, b) => a + b) <= 10).toBe(true);
  });
  fc.assert(property, { seed: 1 });
});

test("ranks share their host's cores", () => {
  const seat = (host, binding, cores, threads = cores) => ({ host, binding, cores, threads });
  const threadsOf = (...seats) => seats.map((_, rank) => threadsFor(rank, seats));
  expect(threadsOf(seat('a', 'ff', 8), seat('a', 'ff', 8), seat('b', 'ff', 8))).toEqual([4, 4, 8]);
  expect(threadsOf(seat('a', '0f', 4), seat('a', 'f0', 4))).toEqual([4, 4]);
  expect(threadsOf(seat('a', '0f', 4, 2), seat('a', 'f0', 4, 2))).toEqual([1, 1]);
  expect(threadsOf(seat('a', '1', 1), seat('a', '1', 1))).toEqual([1, 1]);
});

test('without mpirun, tasks just run', async () => {
  expect([await rank0First(() => 1), await together(async () => 2)]).toEqual([1, 2]);
  await expect(rank0First(Promise.resolve())).rejects.toThrow('must be a function');
});

test('without MPI, installing only warns', () => {
  const env = { ...process.env, MPICXX: 'no-such-mpicxx' };
  const { status, stderr } = spawnSync(process.execPath, [BUILD_SCRIPT, '--optional'], { env, encoding: 'utf8' });
  expect([status, stderr]).toEqual([0, expect.stringMatching(/was skipped.*apt-get install openmpi-bin/)]);
});

describe.skipIf(!hasMpi())('the addon', () => {
  test('refuses bad arguments, and calls before the start', () => {
    const addon = loadAddon();
    expect(() => addon.sum([1])).toThrow('must be of type Float32Array');
    expect(() => addon.gather(new Uint8Array())).toThrow(RangeError);
    expect(() => addon.highest(new Int32Array(1))).toThrow('must be a number');
    expect(() => addon.start(new Int32Array(1))).toThrow('2 elements');
    expect(() => addon.broadcast(new Uint8Array(1))).toThrow('MPI is not running');
  });
});
