import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import * as oc from '../src/index.js';
import { expectClose, range, scratchFolder, tensorCount } from './helpers.js';

const [N_TRAIN, WIDTH] = [48, 4];
const random = new oc.Random(1);
/** Far from the statistics that a new norm has. The class is a sign that no linear map tells. */
const ROWS = range(N_TRAIN + 16).map(() => range(WIDTH).map(() => 5 + 3 * random.normal()));
const classOf = ([a, b]) => Number((a - 5) * (b - 5) > 0);
/** Two clusters far apart, which `isLarge` tells. */
const APART = ROWS.map((row, index) => row.with(3, row[3] + (index % 2 ? 40 : -40)));
const isLarge = (row) => Number(row[3] > 0);

async function learnerOf({ rows = ROWS, bs = 16, scale = 1, nTrain = N_TRAIN, getY = classOf, ...options } = {}) {
  oc.setSeed(1);
  const dls = await oc
    .dataBlock({
      blocks: [oc.transformBlock(), oc.categoryBlock()],
      getY,
      splitter: oc.funcSplitter((_, index) => index >= nTrain),
    })
    .dataloaders(rows, { bs });
  const model = new oc.Sequential({
    early: new oc.BatchNorm(WIDTH),
    late: new oc.Sequential([new oc.Linear(WIDTH, 6, { bias: false }), new oc.BatchNorm(6, { relu: true })]),
    head: new oc.LinBnDrop(6, 2),
  });
  const { weight } = model.layers[1].layers[0];
  oc.tidy(() => weight.assign(oc.tf.mul(weight.value, scale)));
  const splitter = ({ layers }) => layers.map((layer) => layer.parameters());
  const learn = new oc.Learner(dls, model, { splitter, progress: false, ...options });
  onTestFinished(() => learn.dispose());
  return learn;
}

const valuesOf = (learn, name) => [...learn.model.namedState().get(name).value.dataSync()];

test("its first fit gives only the first group the training set's statistics", async () => {
  const learn = await learnerOf();
  expect(await learn.autoTune(0)).toHaveLength(1);
  const meanOf = (value) => ROWS.slice(0, N_TRAIN).reduce((sum, row) => sum + value(row), 0) / N_TRAIN;
  const means = range(WIDTH).map((axis) => meanOf((row) => row[axis]));
  expectClose(valuesOf(learn, 'early.runningMean'), means, 1e-4);
  const variances = means.map((mean, axis) => meanOf((row) => (row[axis] - mean) ** 2));
  expectClose(valuesOf(learn, 'early.runningVar'), variances, 1e-4);
  expect(valuesOf(learn, 'late.1.runningVar')).toEqual(Array(6).fill(1));
});

test('its second fit starts from the same function, in training too, and improves on it', async () => {
  const learn = await learnerOf({ bs: N_TRAIN });
  const held = () => ['early.weight', 'early.runningMean', 'head.norm.runningVar'].map((name) => valuesOf(learn, name));
  let before;
  const [head, first] = await learn.autoTune(40, {
    lr: 0.01,
    cbs: [{ afterFit: () => void (before ??= held()) }],
  });
  expect(first.trainLoss).toBeCloseTo(head.trainLoss, 4);
  expect((await learn.validate({ dl: learn.dls.train })).loss).toBeLessThan(0.95 * head.trainLoss);
  expect(held()).toEqual(before);
  expect(learn.model.parameters().every(({ trainable }) => trainable)).toBe(true);
});

test("the body's rate goes with the size of its weights", async () => {
  const rates = [];
  for (const scale of [1, 8]) {
    const learn = await learnerOf({ scale });
    await learn.autoTune(1, { lr: 1e-3 });
    rates.push(learn.opt.hypers.map(({ lr }) => lr));
  }
  expectClose([rates[1][1] / rates[0][1], rates[1][2] / rates[0][2]], [8, 1], 1e-5);
});

test('a head that does well is trained on more gently than one that does not', async () => {
  const peaks = [];
  for (const getY of [classOf, isLarge]) {
    const learn = await learnerOf({ getY, rows: APART });
    await learn.autoTune(4);
    peaks.push(Math.max(...learn.recorder.lrs));
  }
  expect(peaks[0]).toBeCloseTo(1e-3, 6);
  expect(peaks[1]).toBeLessThan(6e-4);
});

test.each([
  [99, 1],
  [100, 4],
])('with %d items of two classes, it runs %d epochs in all', async (nTrain, count) => {
  const learn = await learnerOf({ rows: [...ROWS, ...ROWS], nTrain });
  expect(await learn.autoTune()).toHaveLength(count);
});

test('it owes nothing to the validation set', async () => {
  const weights = [];
  for (const rows of [ROWS, ROWS.slice(0, N_TRAIN + 1)]) {
    const learn = await learnerOf({ rows });
    await learn.autoTune(1);
    weights.push(oc.getWeights(learn.model));
  }
  expect(weights[0]).toEqual(weights[1]);
});

test.each([
  [0, 1],
  [0, 6],
  [1, 2],
])('stopped in fit %d at step %d, it leaks nothing, and resumes to the same weights', async (fit, step) => {
  const folder = scratchFolder();
  const fileOf = (index) => join(folder, `${index}.safetensors`);
  const whole = await learnerOf({ getY: isLarge, rows: APART });
  await whole.autoTune(2);

  const stopped = await learnerOf({ getY: isLarge, rows: APART });
  await stopped.validate();
  const tensors = tensorCount();
  let steps = 0;
  const atSafePoint = async ({ learn }, point) => {
    const index = learn.recorder.history.length - 1;
    const stops = index === fit && point.after === 'batch' && ++steps === step;
    if (stops || point.after === 'fit') await point.snapshot().save(fileOf(index));
    if (stops) throw new Error('stopped');
  };
  await expect(stopped.autoTune(2, { cbs: [{ atSafePoint }] })).rejects.toThrow('stopped');
  expect(tensorCount()).toBe(tensors);

  const resumed = await learnerOf({ getY: isLarge, rows: APART });
  const resumeFit = ({ learn: { recorder } }, from) =>
    recorder.history.length <= fit ? from(fileOf(recorder.history.length)) : undefined;
  await resumed.autoTune(2, { cbs: [{ resumeFit }] });
  expect(oc.getWeights(resumed.model)).toEqual(oc.getWeights(whole.model));
});

test('it refuses bad options, and a model that is not divided, before it changes anything', async () => {
  const learn = await learnerOf();
  await expect(learn.autoTune(1, { lr: 0 })).rejects.toThrow('lr');
  await expect(learn.autoTune({ lr: 1 })).rejects.toThrow('number of epochs');
  await expect((await learnerOf({ splitter: undefined })).autoTune()).rejects.toThrow('three parameter groups');
  expect(learn.recorder.history).toEqual([]);
});

test('it ends with a first fit that is broken off', async () => {
  const learn = await learnerOf();
  expect(await learn.autoTune(2, { cbs: [{ afterLoss: () => oc.cancel('fit') }] })).toEqual([]);
  expect(learn.recorder.history).toHaveLength(1);
});
