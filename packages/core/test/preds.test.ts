import { expect, onTestFinished, test } from 'vitest';
import * as oc from '../src/index.js';

class Echo extends oc.Module {
  forward = (x) => oc.tf.clone(x);
}

async function predsOf(dl) {
  const learn = new oc.Learner(new oc.DataLoaders(dl, dl), new Echo(), { lossFunc: oc.l1Loss(), progress: false });
  onTestFinished(() => learn.dispose());
  return learn.getPreds();
}

const floats = (...values) => ({ data: Float32Array.from(values), shape: [values.length] });
const dataset = { length: 3, get: (index) => ({ x: floats(index, -index), y: floats(0, 0) }) };

test('getPreds sorts what a sampler draws, also if that is more than the data set has', async () => {
  const sampler = oc.subsetSampler([2, 1, 2, 1, 2]);
  const { preds, losses, indices } = await predsOf(new oc.DataLoader(dataset, { bs: 2, sampler }));
  expect(preds).toEqual({ data: Float32Array.of(1, -1, 1, -1, 2, -2, 2, -2, 2, -2), shape: [5, 2] });
  expect([[...indices], [...losses]]).toEqual(Array(2).fill([1, 1, 2, 2, 2]));
});

test('getPreds refuses answers of different shapes', async () => {
  const ragged = { length: 2, get: (index) => ({ x: floats(...Array(index + 1).fill(0)) }) };
  await expect(predsOf(new oc.DataLoader(ragged, { bs: 1 }))).rejects.toThrow('are [1], and of another [2]');
});
