import { ready, setSeed, tf, tidy } from '@onecycle/core';
import { explain } from '@onecycle/interpret';
import { expect, test } from 'vitest';
import { madeUpRatings } from '../src/demo/made-up-ratings.js';
import { collabDataLoaders, collabLearner, DotProduct, idDropout } from '../src/index.js';

const ratings = madeUpRatings({ viewers: 40, films: 20 });

async function trained(rows, options = {}) {
  setSeed(1);
  const learn = collabLearner(await collabDataLoaders(rows, { bs: 32 }), { nFactors: 4, progress: false, ...options });
  await learn.fitOneCycle(8, { lrMax: 0.1 });
  return learn;
}

test.each([
  [undefined, 1.25],
  [[1, 5], 1 + 4 / (1 + Math.exp(-1.25))],
])('with the range %j, a rating is the dot product plus both biases', async (yRange, expected) => {
  await ready();
  using model = new DotProduct({ nUsers: 2, nItems: 1, nFactors: 2, yRange });
  const values = { userFactors: [9, 9, 1, 2], itemFactors: [3, -1], userBias: [9, 0.5], itemBias: [-0.25] };
  for (const [name, data] of Object.entries(values))
    model[name].weight.write({ data: Float32Array.from(data), shape: model[name].weight.shape });
  expect(tidy(() => model.call(tf.tensor([[1, 0]], [1, 2], 'int32')).arraySync())).toEqual([
    [expect.closeTo(expected, 5)],
  ]);
});

test('ids are compared as text, and all unknown ones are alike', async () => {
  const rows = ratings.map((row, index) => ({ ...row, user: [7, '007', 'Zoë'][index % 3] }));
  using learn = await trained(rows);
  const ratingBy = async (user) => (await learn.predict({ user, item: 'horror 1' })).value;
  expect(await ratingBy('7')).toBe(await ratingBy(7));
  expect(await ratingBy(' Zoe\u0308')).toBe(await ratingBy('Zoë'));
  expect(await ratingBy('constructor')).toBe(await ratingBy(8));
  expect(new Set([await ratingBy(7), await ratingBy('007'), await ratingBy(8)]).size).toBe(3);
});

test('idDropout teaches the model what a stranger thinks of an unknown film', async () => {
  const mean = ratings.reduce((sum, { rating }) => sum + rating, 0) / ratings.length;
  const strangers = { user: 'nobody', item: 'nothing' };
  using without = await trained(ratings, { yRange: [0, 10] });
  using withIt = await trained(ratings, { yRange: [0, 10], cbs: [idDropout(0.2)] });
  expect((await without.predict(strangers)).value).toBeCloseTo(5, 0);
  expect((await withIt.predict(strangers)).value).toBeCloseTo(mean, 0);
  expect(await withIt.validate()).toEqual(await withIt.validate());
});

test('interpret explains a pair by its fields', async () => {
  using learn = await trained(ratings, { yRange: [0.5, 5.5] });
  expect((await explain(learn, { user: 'horror fan 1', item: 'new' })).fields).toMatchObject([
    { name: 'user', text: 'horror fan 1' },
    { name: 'item', text: '(unknown)' },
  ]);
});

test('bad rows and options are named', async () => {
  const misnamed = ratings.map(({ user, item, rating }) => ({ user, film: item, rating }));
  await expect(collabDataLoaders(misnamed)).rejects.toThrow(/"film":.*The item is undefined\. Give every row/);
  await expect(collabDataLoaders(ratings, { batchSize: 8 })).rejects.toThrow('no option "batchSize"');
  const dls = await collabDataLoaders(ratings);
  expect(() => collabLearner(dls, { n_factors: 8 })).toThrow('Write nFactors');
  expect(() => collabLearner(dls, { yRange: [5, 1] })).toThrow('above 5');
  expect(() => idDropout(5)).toThrow('p of idDropout');
});
