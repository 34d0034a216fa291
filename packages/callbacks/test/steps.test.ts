import * as oc from '@onecycle/core';
import { expect, test } from 'vitest';
import * as cb from '../src/index.js';
import { floats, notices, owned, reference, scratchFolder, smallLearner, tensorCount } from './helpers.js';

const recorded = reference('steps');

function linearLearner() {
  const model = new oc.Linear(3, 2);
  oc.loadWeights(model, new Map(Object.entries(recorded.start).map(([name, array]) => [name, floats(array)])));
  const dl = new oc.DataLoader(oc.arrayDataset({ x: floats(recorded.x), y: floats(recorded.y) }), { bs: 4 });
  const options = { lossFunc: oc.mseLoss(), optFunc: oc.sgd, lr: 0.1, progress: false };
  return owned(new oc.Learner(new oc.DataLoaders(dl, dl), model, options));
}

test.each(recorded.runs)(
  "$name ends at fastai's weights, also with a validation in its midst",
  async ({ cbs, weights }) => {
    const learn = linearLearner();
    await learn.validate();
    const before = tensorCount();
    const given = cbs.map(([name, { normType, ...rest }]) =>
      cb[name](normType ? { ...rest, normType: +normType } : rest),
    );
    learn.cbs = [...given, { afterTrain: async () => void (await learn.validate()) }];
    await learn.lrFind({ numIt: 14, endLr: 0.01 });
    await learn.fit(3);
    for (const [name, { data }] of oc.getWeights(learn.model))
      data.forEach((value, at) => expect(value).toBeCloseTo(weights[name].data[at], 5));
    expect(tensorCount()).toBe(before);
  },
);

test('terminateOnNaN stops before the weights are ruined', async () => {
  const poison = { beforeBatch: (state) => void (state.trainIter === 6 && (state.x = oc.tf.mul(state.x, NaN))) };
  const learn = linearLearner();
  await learn.fit(3, { cbs: [poison, cb.terminateOnNaN()] });
  expect(learn.recorder.losses).toHaveLength(6);
  expect([...oc.getWeights(learn.model).values()].every(({ data }) => data.every(Number.isFinite))).toBe(true);
  expect(notices).toEqual([expect.stringContaining('training batch 1 in epoch 1 is NaN')]);
});

test('a sum of gradients is freed after an error', async () => {
  const learn = await smallLearner();
  await learn.fit(1);
  const before = tensorCount();
  const failing = { afterTrain: () => Promise.reject(new Error('mine')) };
  await expect(learn.fit(1, { cbs: [cb.gradientAccumulation({ nAcc: 18 }), failing] })).rejects.toThrow('mine');
  expect(tensorCount()).toBe(before);
});

test('gradientAccumulation says when a batch alone is larger than nAcc', async () => {
  const notices = [];
  const learn = await smallLearner();
  oc.setNoticeHandler((message) => notices.push(message));
  await learn.fit(1, { cbs: [cb.gradientAccumulation({ nAcc: 2 })] });
  oc.setNoticeHandler(undefined);
  expect(notices).toEqual([expect.stringContaining('nAcc counts items')]);
});

test.each([true, false])('terminateOnNaN ends all of fineTune, with training %s', async (inTraining) => {
  const poison = {
    afterPred: (state) => void (state.training === inTraining && (state.pred = oc.tf.mul(state.pred, NaN))),
  };
  const learn = await smallLearner();
  const cbs = [poison, cb.terminateOnNaN(), cb.checkpoint(scratchFolder())];
  expect([await learn.fineTune(2, { cbs }), learn.recorder.history.length]).toEqual([[], 1]);
  expect(notices).toEqual([expect.stringContaining('is NaN')]);
});

test('a fineTune that was broken off stays so when it is resumed', async () => {
  const folder = scratchFolder();
  await (await smallLearner()).fineTune(1, { cbs: [{ afterStep: () => oc.cancel('fit') }, cb.checkpoint(folder)] });
  const learn = await smallLearner();
  await learn.fineTune(1, { cbs: [cb.checkpoint(folder)] });
  expect(learn.recorder.history.map(({ losses }) => losses.length)).toEqual([0]);
});
