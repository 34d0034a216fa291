import { expect, onTestFinished, test } from 'vitest';
import * as oc from '../src/index.js';
import { valleyIndex } from '../src/learner/lr-suggestions.js';
import { expectClose, floats, range, reference } from './helpers.js';

const recorded = reference('training');
const weightsOf = (state) =>
  oc.fromPyTorch(new Map(Object.entries(state).map(([name, array]) => [name, floats(array)])));

function convLearner(options = {}) {
  const model = new oc.Sequential([
    new oc.Sequential([
      new oc.Conv2d(2, 5, 3, { stride: 2, padding: 1, bias: false }),
      new oc.BatchNorm(5, { relu: true }),
    ]),
    new oc.Sequential([
      new oc.Conv2d(5, 7, 3, { padding: 1, bias: false }),
      new oc.BatchNorm(7),
      new oc.ReLU(),
      new oc.MaxPool2d(3, { stride: 2, padding: 1 }),
    ]),
    new oc.Sequential([
      new oc.AdaptiveConcatPool2d(),
      new oc.Flatten(),
      new oc.Linear(14, 6, { bias: false }),
      new oc.BatchNorm(6),
      new oc.ReLU(),
      new oc.Linear(6, 3),
    ]),
  ]);
  oc.loadWeights(model, weightsOf(recorded.start));
  const dataset = oc.arrayDataset({
    x: floats(recorded.x),
    y: { data: Int32Array.from(recorded.y.data), shape: [50] },
  });
  const loader = (indices) => new oc.DataLoader(dataset, { bs: 8, sampler: oc.subsetSampler(indices) });
  const learn = new oc.Learner(new oc.DataLoaders(loader(range(40)), loader(range(50).slice(40))), model, {
    lossFunc: oc.crossEntropyLoss(),
    splitter: () => model.layers.map((layer) => layer.parameters()),
    metrics: [oc.accuracy],
    progress: false,
    ...options,
  });
  onTestFinished(() => learn.dispose());
  return learn;
}

test.each([
  ['fitOneCycle', {}, (learn) => learn.fitOneCycle(2, { lrMax: 2e-2 })],
  ['fineTune', {}, (learn) => learn.fineTune(2, { baseLr: 2e-2 })],
  ['decayAll', { wdBnBias: true, trainBn: false }, (learn) => learn.fineTune(1, { baseLr: 2e-2, wd: 0.5 })],
  [
    'momentum',
    { optFunc: (groups) => oc.sgd(groups, { mom: 0.9 }) },
    (learn) => learn.fitOneCycle(2, { lrMax: 5e-2, wd: 0.1 }),
  ],
])("%s has fastai's losses, schedules, figures and final weights", async (name, options, train) => {
  const { batches, lastEpoch, weights } = recorded[name];
  const seen = [];
  const log = {
    afterStep: ({ loss, learn: { opt } }) =>
      void seen.push({ loss: loss.dataSync()[0], lr: opt.hypers.map(({ lr }) => lr), mom: opt.hypers[0].mom }),
  };
  const learn = convLearner({ ...options, cbs: [log] });
  const { trainLoss, validLoss, metrics } = (await train(learn)).at(-1);

  expect(seen).toHaveLength(batches.length);
  expect(seen.length).toBeGreaterThanOrEqual(10);
  batches.forEach(({ loss, lr, mom }, batch) => {
    expectClose([seen[batch].loss], [loss], 1e-5, `loss ${batch}`);
    // fastai works out the position in float32.
    expectClose(
      seen[batch].lr.map((rate, group) => rate / lr[group]),
      [1, 1, 1],
      1e-5,
      `rates ${batch}`,
    );
    expectClose([seen[batch].mom], [mom], 1e-7, `momentum ${batch}`);
  });
  expectClose([trainLoss, validLoss, metrics.accuracy], lastEpoch, 1e-5, 'last epoch');
  const final = oc.getWeights(learn.model);
  for (const [key, { data }] of weightsOf(weights)) expectClose(final.get(key).data, data, 1e-5, key);
});

test("lrFind draws fastai's curve, stops where it does, and suggests the same rate", async () => {
  const expected = recorded.lrFind;
  const { lrs, losses, valley } = await convLearner().lrFind({ endLr: 100, numIt: 60 });
  expectClose(
    lrs.map((rate, batch) => rate / expected.lrs[batch]),
    expected.lrs.map(() => 1),
    1e-9,
  );
  // At rates near 1, training amplifies rounding.
  const steady = expected.lrs.filter((rate) => rate < 0.1).length;
  expectClose(losses.slice(0, steady), expected.losses.slice(0, steady), 1e-5);
  expect(valley / expected.valley).toBeCloseTo(1, 6);
});

test("the valley of a noisy curve is fastai's", () => {
  const cases = reference('valleys');
  expect(cases.map(({ losses }) => valleyIndex(losses))).toEqual(cases.map(({ index }) => index));
});
