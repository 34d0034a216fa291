import { describe, expect, test } from 'vitest';
import * as oc from '../src/index.js';
import { smallLearner, tensorCount } from './helpers.js';

const { tf, cancel } = oc;
const STAGES = ['Fit', 'Epoch', 'Train', 'Validate', 'Batch', 'Backward', 'Step'];
const HOOKS = [
  ...STAGES.flatMap((stage) => [`before${stage}`, `afterCancel${stage}`, `after${stage}`]),
  'afterPred',
  'afterLoss',
  'cleanUp',
];
const TRAINING_BATCH = 'beforeBatch afterPred afterLoss beforeBackward afterBackward beforeStep afterStep afterBatch';
const VALIDATION = 'beforeValidate beforeBatch afterPred afterLoss afterBatch afterValidate';
const oneBatchEach = { count: 10 };

async function hooksRunWith(callback, run = (learn, cbs) => learn.fit(1, { cbs })) {
  const seen = [];
  const spy = { order: -1, ...Object.fromEntries(HOOKS.map((hook) => [hook, () => void seen.push(hook)])) };
  await run(await smallLearner({ data: oneBatchEach }), [callback, spy]);
  return seen.join(' ');
}

test('hooks run in the order of the loop', async () => {
  expect(await hooksRunWith({})).toBe(
    `beforeFit beforeEpoch beforeTrain ${TRAINING_BATCH} afterTrain ${VALIDATION} afterEpoch afterFit cleanUp`,
  );
  expect(await hooksRunWith({}, (learn, cbs) => learn.validate({ cbs }))).toBe(`${VALIDATION} cleanUp`);
});

test.each([
  [
    'beforeBackward',
    'backward',
    'beforeBackward afterCancelBackward afterBackward beforeStep afterStep afterBatch afterTrain',
  ],
  ['beforeStep', 'step', 'beforeStep afterCancelStep afterStep afterBatch afterTrain'],
  ['afterPred', 'batch', 'afterPred afterCancelBatch afterBatch afterTrain'],
  ['beforeStep', 'batch', 'beforeStep afterCancelBatch afterBatch afterTrain'],
  ['afterBackward', 'train', 'afterBackward afterCancelTrain afterTrain beforeValidate'],
  ['beforeValidate', 'validate', 'beforeValidate afterCancelValidate afterValidate afterEpoch'],
  ['afterLoss', 'epoch', 'afterLoss afterCancelEpoch afterEpoch afterFit cleanUp'],
  ['afterLoss', 'fit', 'afterLoss afterCancelFit afterFit cleanUp'],
  ['afterEpoch', 'fit', 'afterEpoch afterCancelFit afterFit cleanUp'],
  ['afterBatch', 'batch', 'afterBatch afterTrain'],
])('%s cancelling %s skips to the end of that stage', async (hook, stage, expected) => {
  expect(await hooksRunWith({ [hook]: () => cancel(stage) })).toContain(expected);
});

test.each(['backward', 'step'])('cancelling %s leaves the parameters as they were', async (stage) => {
  const learn = await smallLearner();
  const values = () => learn.model.parameters().map((parameter) => parameter.read());
  const before = values();
  await learn.fit(1, { cbs: [{ [stage === 'step' ? 'beforeStep' : 'beforeBackward']: () => cancel(stage) }] });
  expect(values()).toEqual(before);
});

describe('the tensor count returns to its start, and the learner trains on', () => {
  async function expectNoLeak(run) {
    const before = tensorCount();
    const learn = await smallLearner();
    await run(learn);
    const [{ trainLoss }] = await learn.fit(1);
    expect(trainLoss).toBeGreaterThan(0);
    learn.dispose();
    expect(tensorCount()).toBe(before);
  }
  const inBatch = TRAINING_BATCH.split(' ');

  test.each(inBatch.flatMap((hook) => ['batch', 'train', 'epoch', 'fit'].map((stage) => [hook, stage])))(
    'after %s cancels %s',
    (hook, stage) =>
      expectNoLeak((learn) =>
        learn.fit(2, { cbs: [{ [hook]: ({ training }) => (training ? cancel(stage) : undefined) }] }),
      ),
  );

  test.each(HOOKS.filter((hook) => !hook.includes('Cancel')))('after an error in %s, with clean-up run', (hook) =>
    expectNoLeak(async (learn) => {
      let cleaned = 0;
      const failing = {
        [hook]: () => {
          tf.tidy(() => void tf.ones([2]));
          throw new Error('mine');
        },
      };
      await expect(learn.fit(1, { cbs: [failing, { cleanUp: () => void cleaned++ }] })).rejects.toThrow('mine');
      expect(cleaned).toBe(1);
    }),
  );

  test('after an error in the model, the loss or a gradient', () =>
    expectNoLeak(async (learn) => {
      await expect(
        learn.fit(1, { cbs: [{ beforeBatch: (state) => void (state.x = tf.ones([8, 5])) }] }),
      ).rejects.toThrow(/5/);
      await expect(
        learn.fit(1, { cbs: [{ afterPred: (state) => void (state.y = tf.fill([8], 9, 'int32')) }] }),
      ).rejects.toThrow(/9/);
      const broken = tf.customGrad((x) => ({
        value: tf.clone(x),
        gradFunc: () => {
          throw new Error('no gradient');
        },
      }));
      await expect(
        learn.fit(1, { cbs: [{ afterPred: (state) => void (state.pred = broken(state.pred)) }] }),
      ).rejects.toThrow('no gradient');
    }));

  test('after an abort', () =>
    expectNoLeak(async (learn) => {
      const controller = new AbortController();
      // A timer only fires because the loop yields to the event loop.
      setTimeout(() => controller.abort(new Error('enough')), 5);
      await expect(learn.fit(1e9, { signal: controller.signal })).rejects.toThrow('enough');
    }));
});

describe('a hook replaces', () => {
  async function trained(callback) {
    const learn = await smallLearner({
      optFunc: oc.sgd,
      lr: 0.1,
      model: () => new oc.Sequential([new oc.Linear(3, 3)]),
    });
    const [start] = learn.model.parameters().map((parameter) => parameter.read().data);
    const [result] = await learn.fit(1, { cbs: [callback] });
    return {
      ...result,
      moved: learn.model
        .parameters()[0]
        .read()
        .data.map((value, index) => value - start[index]),
    };
  }
  const still = new Float32Array(9);

  test('the batch', async () => {
    expect((await trained({})).moved).not.toEqual(still);
    expect((await trained({ beforeBatch: (state) => void (state.x = tf.zerosLike(state.x)) })).moved).toEqual(still);
  });

  test('the prediction', async () => {
    const { trainLoss, validLoss } = await trained({ afterPred: (state) => void (state.pred = tf.mul(state.pred, 0)) });
    expect([trainLoss, validLoss]).toEqual([expect.closeTo(Math.log(3), 5), expect.closeTo(Math.log(3), 5)]);
  });

  test('the loss, or only what is minimized', async () => {
    expect(await trained({ afterLoss: (state) => void (state.loss = tf.mul(state.loss, 0)) })).toMatchObject({
      trainLoss: 0,
      moved: still,
    });
    const { trainLoss, moved } = await trained({
      beforeBackward: (state) => void (state.objective = tf.mul(state.loss, 0)),
    });
    expect(moved).toEqual(still);
    expect(trainLoss).toBeGreaterThan(0.1);
  });

  test('the gradients', async () => {
    const { moved } = await trained({
      beforeStep: ({ grads }) => grads.forEach((grad, parameter) => grads.set(parameter, tf.onesLike(grad))),
    });
    expect([...moved]).toEqual([...still].map(() => expect.closeTo(-0.5, 5)));
  });
});

test('the state says where the loop is, and an epoch hook may wait, validate and predict', async () => {
  const learn = await smallLearner({ data: { count: 20 } });
  const [batches, scores] = [[], []];
  const callback = {
    beforeBatch: ({ task, epoch, iter, trainIter, pctTrain, training }) =>
      void batches.push([task, epoch, iter, trainIter, pctTrain, training, learn.model.training]),
    afterEpoch: async () =>
      void scores.push((await learn.validate()).loss, (await learn.predict([2, 0, 0])).probs.length),
  };
  const results = await learn.fit(2, { cbs: [callback] });
  expect(batches).toEqual([
    ['fit', 0, 0, 0, 0, true, true],
    ['fit', 0, 1, 1, 0.25, true, true],
    ['fit', 0, 0, 2, 0.5, false, false],
    ['fit', 1, 0, 2, 0.5, true, true],
    ['fit', 1, 1, 3, 0.75, true, true],
    ['fit', 1, 0, 4, 1, false, false],
  ]);
  expect(scores).toEqual(results.flatMap(({ validLoss }) => [validLoss, 3]));
});

test.each([
  [{ name: 'slow', afterBatch: async () => {} }, /afterBatch of the callback "slow" returned a promise/],
  [{ beforeEpoch: () => cancel('step') }, /cancels "step", which is not under way. Here it can cancel fit, epoch/],
  [{ after_epoch() {} }, /"after_epoch" of a callback is not a hook/],
  [
    new (class Mine {
      afterEpochs() {}
    })(),
    /"afterEpochs" of the callback "Mine"/,
  ],
  [() => {}, /A callback is an object/],
])('bad callback %# is named', async (callback, message) => {
  await expect((await smallLearner()).fit(1, { cbs: [callback] })).rejects.toThrow(message);
});
