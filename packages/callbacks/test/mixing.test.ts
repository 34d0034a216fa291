import * as oc from '@onecycle/core';
import { expect, test } from 'vitest';
import * as cb from '../src/index.js';
import { drawBeta } from '../src/mixing/beta.js';
import { owned, reference, smallLearner } from './helpers.js';

const [N, HEIGHT, WIDTH] = [4, 6, 5];
const SIZE = HEIGHT * WIDTH * N;

/** Image `i` is 1 in channel `i` and 0 elsewhere, so the mean of each channel says how much of which image is in a mix. */
async function batchesUnder(callback, lossFunc, y) {
  oc.setSeed(4);
  const data = Float32Array.from({ length: N * SIZE }, (_, at) => Number(at % N === Math.floor(at / SIZE)));
  const dl = new oc.DataLoader(oc.arrayDataset({ x: { data, shape: [N, HEIGHT, WIDTH, N] }, y }), { bs: N });
  const model = new oc.Sequential([new oc.Flatten(), new oc.Linear(SIZE, N)]);
  const learn = owned(new oc.Learner(new oc.DataLoaders(dl, dl), model, { lossFunc, progress: false }));
  const batches = [];
  const watch = {
    afterLoss({ training, x, y, pred, loss }) {
      const asClass = (index) => lossFunc.perItem(pred, oc.tf.fill([N], index, 'int32')).arraySync();
      const ofClass = y.rank === 1 && [0, 1, 2, 3].map(asClass);
      const shares = oc.tf.mean(x, [1, 2]).arraySync();
      batches.push({ training, x: x.arraySync(), y: y.arraySync(), shares, ofClass, loss: loss.arraySync() });
    },
  };
  await learn.fit(5, { cbs: [watch, callback] });
  const mixed = ({ shares }) => shares.flat().some((share) => share > 0.01 && share < 0.99);
  expect(batches.filter(({ training }) => !training).some(mixed)).toBe(false);
  expect(batches.some(mixed)).toBe(true);
  return batches;
}

const CLASSES = { data: Int32Array.from([0, 1, 2, 3]), shape: [N] };
const LABELS = { data: Float32Array.from({ length: N * N }, (_, at) => Number(at % (N + 1) === 0)), shape: [N, N] };
const weight = [1, 2, 3, 4];

test.each(['mixUp', 'cutMix'])("%s weighs each class's loss by its share of the input", async (name) => {
  for (const loss of [oc.crossEntropyLoss({ weight }), oc.labelSmoothingCrossEntropy(), oc.focalLoss(), oc.nllLoss()]) {
    for (const { training, shares, ofClass, loss: actual } of await batchesUnder(cb[name](), loss, CLASSES)) {
      const parts = shares.flatMap((row, item) => row.map((share, index) => share * ofClass[index][item]));
      if (training) expect(actual).toBeCloseTo(parts.reduce((sum, part) => sum + part) / N, 4);
    }
  }
});

test.each(['mixUp', 'cutMix'])('%s blends labels by their share of the input', async (name) => {
  for (const { shares, y } of await batchesUnder(cb[name](), oc.bceWithLogitsLoss(), LABELS))
    shares.flat().forEach((share, at) => expect(y.flat()[at]).toBeCloseTo(share, 5));
});

test('mixUp keeps most of each item, and cutMix pastes one box', async () => {
  for (const { shares } of await batchesUnder(cb.mixUp({ alpha: 2 }), oc.mseLoss(), LABELS))
    shares.forEach((row, item) => expect(row[item]).toBeGreaterThanOrEqual(0.5));
  for (const { x } of await batchesUnder(cb.cutMix(), oc.mseLoss(), LABELS)) {
    x.forEach((image, item) => {
      const pasted = image.map((row) => row.map((pixel) => pixel[item]).join('')).filter((row) => row.includes('0'));
      expect(new Set(pasted).size).toBeLessThanOrEqual(1);
      for (const row of pasted) expect(row).toMatch(/^1*0+1*$/);
    });
  }
});

test.each(reference('beta'))('shares follow Beta($alpha, $alpha)', ({ alpha, points, cdf }) => {
  const random = new oc.Random(1);
  const draws = Array.from({ length: 20_000 }, () => drawBeta(alpha, random));
  // Four standard errors.
  points.forEach((point, at) =>
    expect(Math.abs(draws.filter((x) => x <= point).length / 20_000 - cdf[at])).toBeLessThan(0.014),
  );
});

test('what cannot be mixed is named', async () => {
  await expect((await smallLearner()).fit(1, { cbs: [cb.cutMix()] })).rejects.toThrow(/needs images.*Use mixUp/);
  const learn = await smallLearner({ lossFunc: (pred, y) => oc.crossEntropyLoss()(pred, y) });
  await expect(learn.fit(1, { cbs: [cb.mixUp()] })).rejects.toThrow(/Give your loss a perItem/);
  const tokens = { order: -99, beforeBatch: (state) => void (state.x = oc.tf.cast(state.x, 'int32')) };
  await expect(learn.fit(1, { cbs: [tokens, cb.mixUp()] })).rejects.toThrow(/whole numbers, such as tokens/);
  const tabular = owned(new oc.Learner(learn.dls, new oc.Sequential([new oc.Embedding(3, 2)]), { progress: false }));
  await expect(tabular.fit(1, { cbs: [cb.mixUp()] })).rejects.toThrow(/a table's categories/);
});

test('cutMix pastes its box into the masks too', async () => {
  oc.setSeed(4);
  const ids = Int32Array.from({ length: N * HEIGHT * WIDTH }, (_, at) => Math.floor(at / (HEIGHT * WIDTH)));
  const x = { data: Float32Array.from(ids), shape: [N, HEIGHT, WIDTH, 1] };
  const dl = new oc.DataLoader(oc.arrayDataset({ x, y: { data: ids, shape: [N, HEIGHT, WIDTH] } }), { bs: N });
  const dls = new oc.DataLoaders(dl, dl);
  dls.preprocessing.target.follow = (mask) => mask;
  const learn = owned(
    new oc.Learner(dls, new oc.Conv2d(1, N, 1), { lossFunc: oc.crossEntropyLoss(), progress: false }),
  );
  const seen = [];
  const watch = { afterPred: ({ x, y }) => void seen.push({ x: [...x.dataSync()], y: [...y.dataSync()] }) };
  await learn.fit(3, { cbs: [cb.cutMix(), watch] });
  expect(seen.map(({ y }) => y)).toEqual(seen.map(({ x }) => x));
  expect(seen.some(({ y }) => y.some((id, at) => id !== ids[at]))).toBe(true);
});
