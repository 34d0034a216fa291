import { beforeAll, describe, expect, test } from 'vitest';
import { furthestApart, jobs } from './helpers.js';
import { hasMpi } from './mpirun.js';

const EXACT = ['points', 'adam', 'lastBatchOfThree', 'weightedLoss', 'accumulation', 'images', 'language'];
const USUAL = ['image', 'text', 'tabular'];
const ROUNDING = 1e-5;

const { run } = jobs();
async function resultsOf(ranks, env) {
  const { status, stderr, results } = await run('learners', { ranks, env });
  expect(status, stderr).toBe(0);
  return results;
}

let alone;
beforeAll(async () => void ([alone] = await resultsOf(1)));

test('without mpirun, a script with the callback trains alone', () => {
  expect(alone.points.items).toHaveLength(103);
  expect(alone.points.scores.at(-1)).toBeGreaterThan(0.8);
});

describe.skipIf(!hasMpi()).each([
  [2, 'TCP on loopback', { OMPI_MCA_btl: 'self,tcp' }],
  [3, 'shared memory', {}],
])('%i ranks, over %s', (count, _, env) => {
  let ranks;
  beforeAll(async () => void (ranks = await resultsOf(count, env)));

  test.each([...EXACT, ...USUAL])('%s: all agree to the bit, at every step, and leak nothing', (name) => {
    expect(ranks).toHaveLength(count);
    for (const rank of ranks) expect(rank[name]).toEqual({ ...ranks[0][name], items: rank[name].items, leaked: 0 });
  });

  test.each(EXACT)('%s: weights, losses, metrics and predictions are those of one process', (name) => {
    for (const what of ['weights', 'scores', 'preds'])
      expect(furthestApart(ranks[0][name][what], alone[name][what]), what).toBeLessThan(ROUNDING);
    expect(ranks[0][name].indices).toEqual(alone[name].indices);
  });

  test.each(EXACT)('%s: each item trains on exactly one rank', (name) => {
    expect(ranks.flatMap((rank) => rank[name].items).sort()).toEqual(alone[name].items.toSorted());
  });

  test('the shares of an epoch differ by at most one item a batch', () => {
    const sizes = ranks.map(({ points }) => points.items.length);
    expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(7);
  });

  test("a language model's streams each stay on one rank", () => {
    const streams = ranks.flatMap(({ language }) => [...new Set(language.items.map((index) => index % 7))]);
    expect(streams.sort()).toEqual([0, 1, 2, 3, 4, 5, 6]);
  });

  test.each(USUAL)('the %s learner learns', (name) => expect(ranks[0][name].scores.at(-1)).toBeGreaterThan(0.85));

  test('fitHead divides the features, and finds the head of one process', () => {
    for (const { fitHead } of ranks) {
      expect(fitHead.weights).toEqual(ranks[0].fitHead.weights);
      expect(fitHead.rowsSeen).toBeLessThan(0.6 * alone.fitHead.rowsSeen);
    }
    expect(furthestApart(ranks[0].fitHead.weights, alone.fitHead.weights)).toBeLessThan(ROUNDING);
  });

  test('autoTune gives one model', () => {
    for (const { autoTune } of ranks) expect(autoTune).toEqual(ranks[0].autoTune);
    expect(ranks[0].autoTune.accuracy).toBeGreaterThan(0.85);
  });

  test('lrFind sees the losses of one process', () => {
    for (const { lrFind } of ranks) expect(furthestApart(lrFind, alone.lrFind)).toBeLessThan(ROUNDING);
  });
});
