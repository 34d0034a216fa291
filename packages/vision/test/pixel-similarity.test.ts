import * as oc from '@onecycle/core';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Image, imageBlock, pixelSimilarityLearner, vision } from '../src/index.js';

const picture = (pixels) => Image.fromArray({ data: Float32Array.from(pixels), shape: [1, pixels.length, 1] });

/** The means are [0, 0, 0, 1] and [0.4, 0.4, 0.4, 0.4]. Black is nearer the first by one distance, and the second by the other. */
const items = [
  [[0, 0, 0, 1], 'spot'],
  [[0.2, 0.2, 0.6, 0.6], 'even'],
  [[0.6, 0.6, 0.2, 0.2], 'even'],
  [[0, 0, 0, 0], 'spot'],
];
const loaders = (target = oc.categoryBlock(), getY = ([, label]) => label) =>
  oc
    .dataBlock({
      blocks: [imageBlock({ color: 'grey' }), target],
      getX: ([pixels]) => picture(pixels),
      getY,
      splitter: oc.indexSplitter([3]),
    })
    .dataloaders(items, { bs: 2 });

test.each([
  ['mae', 'spot', 0.4 - 0.25],
  ['rmse', 'even', 0.4 - 0.5],
])('by %s, black is taken for %s, in an export too', async (distance, label, lead) => {
  const learn = await pixelSimilarityLearner(await loaders(), { distance, metrics: [oc.accuracy], progress: false });
  const answer = await learn.predict(picture([0, 0, 0, 0]));
  expect(answer.label).toBe(label);
  expect(Math.log(answer.probs[1] / answer.probs[0])).toBeCloseTo(lead, 5);
  expect((await learn.validate()).metrics.accuracy).toBe(label === 'spot' ? 1 : 0);

  const folder = mkdtempSync(join(tmpdir(), 'baseline-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await learn.export(join(folder, 'model.safetensors'));
  const model = await oc.loadLearner(join(folder, 'model.safetensors'), { plugins: [vision] });
  expect(await model.predict(picture([0, 0, 0, 0]))).toEqual(answer);
  await expect(model.predict(picture([0]))).rejects.toThrow(/1×1×1, but the mean images are 1×4×1/);
});

test('it refuses quantities, and a class without images', async () => {
  await expect(pixelSimilarityLearner(await loaders(oc.regressionBlock(), () => 1))).rejects.toThrow('one class');
  const withSpare = await loaders(oc.categoryBlock({ vocab: ['even', 'spot', 'spare'] }));
  await expect(pixelSimilarityLearner(withSpare)).rejects.toThrow('"spare" has no training image');
});
