import { expect, onTestFinished, test } from 'vitest';
import * as oc from '../src/index.js';
import { captureNotices, expectClose, smallLearner, tensorCount } from './helpers.js';

class Echo extends oc.Module {
  forward = (x) => oc.tf.clone(x);
}

const sigmoid = (value) => 1 / (1 + Math.exp(-value));
const softmax = (row) => row.map((value) => Math.exp(value) / row.reduce((sum, each) => sum + Math.exp(each), 0));
const SHIFTS = [
  [0, 3],
  [0, 1],
];
const [X, Y] = [
  [1, 0, 0, 1, 5, 0],
  [1, 1, 0],
];

/** Its two augmented views of an item are known: the item plus each of `SHIFTS`. */
function shifted(lossFunc, y, metrics = []) {
  let view = 0;
  const encode = ({ x, y }) => ({ x: oc.tf.add(x, SHIFTS[view++ % 2]), y });
  const dataset = oc.arrayDataset({ x: { data: Float32Array.from(X), shape: [3, 2] }, y });
  const dl = new oc.DataLoader(dataset, { batchTfms: [{ name: 'shift', only: 'train', encode }] });
  const learn = new oc.Learner(new oc.DataLoaders(dl, dl), new Echo(), { lossFunc, metrics, progress: false });
  onTestFinished(() => learn.dispose());
  return learn;
}

const joined = (activation, join) =>
  [0, 2, 4].flatMap((start) => {
    const views = [[0, 0], ...SHIFTS].map((shift) => activation(shift.map((by, at) => X[start + at] + by)));
    return [0, 1].map((output) => join(...views.map((view) => view[output])));
  });
const lerp = (beta) => (plain, first, second) => beta * plain + ((1 - beta) * (first + second)) / 2;

test('tta weighs the plain view against the mean of the augmented ones, and scores the result', async () => {
  const notices = captureNotices();
  const learn = shifted(oc.crossEntropyLoss(), { data: Int32Array.from(Y), shape: [3] }, [oc.accuracy]);
  expect((await learn.validate()).metrics.accuracy).toBeCloseTo(2 / 3);
  const before = tensorCount();
  const { preds, decoded, losses, scores } = await learn.tta({ n: 2 });
  const expected = joined(softmax, lerp(0.25));
  const expectedLosses = Y.map((target, item) => -Math.log(expected[2 * item + target]));
  expectClose(preds.data, expected, 1e-6);
  expectClose([...losses, scores.loss], [...expectedLosses, expectedLosses.reduce((a, b) => a + b) / 3], 1e-5);
  expect([[...decoded.data], scores.metrics, tensorCount(), notices]).toEqual([Y, { accuracy: 1 }, before, []]);
  expectClose((await learn.tta({ n: 2, useMax: true })).preds.data, joined(softmax, Math.max), 1e-6);
});

test('tta joins labels and quantities, and unlabelled items have no scores', async () => {
  const y = { data: Float32Array.of(1, 1, 0, 1, 1, 0), shape: [3, 2] };
  const labels = await shifted(oc.bceWithLogitsLoss({ thresh: 0.6 }), y, [oc.accuracyMulti({ thresh: 0.6 })]).tta({
    n: 2,
    beta: 0.5,
  });
  expectClose(
    labels.preds.data,
    joined((row) => row.map(sigmoid), lerp(0.5)),
    1e-6,
  );
  expect([[...labels.decoded.data], labels.scores.metrics.accuracyMulti]).toEqual([[1, 1, 0, 1, 1, 1], 5 / 6]);
  const values = await shifted(oc.mseLoss(), undefined).tta({ n: 2 });
  expectClose(
    values.decoded.data,
    joined((row) => row, lerp(0.25)),
    1e-6,
  );
  expect([values.scores, values.losses]).toEqual([undefined, undefined]);
});

test('tta leaves a seeded run as it was, says when nothing augments, and checks its options', async () => {
  const learn = await smallLearner();
  const [notices, position] = [captureNotices(), oc.randomStream('augment').position];
  expectClose((await learn.tta()).preds.data, (await learn.getPreds()).preds.data, 1e-6);
  expect([oc.randomStream('augment').position, notices]).toEqual([
    position,
    [expect.stringContaining('do not augment')],
  ]);
  await expect(learn.tta({ beta: 2 })).rejects.toThrow('beta of tta must be');
  await expect(learn.tta({ use_max: true })).rejects.toThrow('Write useMax.');
});
