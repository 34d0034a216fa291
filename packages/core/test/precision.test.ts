import { engine as cpu } from '@onecycle/engine-cpu';
import { expect, test } from 'vitest';
import * as oc from '../src/index.js';
import { captureNotices, points, smallLearner } from './helpers.js';

/** An engine that claims to have any precision, and notes which is in force. */
async function willingEngine() {
  const engine = {
    name: 'willing',
    precision: 'fp32',
    activate: () => cpu.activate(),
    setPrecision: (precision) => (engine.precision = precision),
  };
  await oc.useEngine(engine);
  return engine;
}

/** The precisions that the learner's model is called in. */
function watch(learn, engine) {
  const seen = new Set();
  learn.model.onForward(() => void seen.add(engine.precision));
  return seen;
}

test('two learners that train at once each keep their own precision', async () => {
  const engine = await willingEngine();
  const learners = [await smallLearner({ precision: 'bf16' }), await smallLearner()];
  const seen = learners.map((learn) => watch(learn, engine));
  await Promise.all(learners.map((learn) => learn.fit(1)));
  expect(seen).toEqual([new Set(['bf16']), new Set(['fp32'])]);
});

test('the backward pass has the precision, but hooks, the loss and predict do not', async () => {
  const engine = await willingEngine();
  const seen = {};
  const note = (name) => void (seen[name] = engine.precision);
  const spy = oc.tf.customGrad((x) => ({ value: oc.tf.mul(x, 1), gradFunc: (dy) => (note('backward'), dy) }));
  const learn = await smallLearner({ cbs: [{ afterPred: () => note('hook'), beforeStep: () => note('step') }] });
  const { lossFunc } = learn;
  learn.lossFunc = (pred, y) => (note('loss'), lossFunc(spy(pred), y));
  learn.precision = 'bf16';
  await learn.fit(1);
  learn.model.onForward(() => note('predict'));
  await learn.predict(points(1)[0].x);
  expect(seen).toEqual({ backward: 'bf16', hook: 'fp32', loss: 'fp32', step: 'fp32', predict: 'fp32' });
});

test('an error in the model leaves the engine in float32', async () => {
  const engine = await willingEngine();
  const learn = await smallLearner({ precision: 'bf16' });
  learn.model.onForward(() => expect.fail(`in ${engine.precision}`));
  await expect(learn.validate()).rejects.toThrow('in bf16');
  expect(engine.precision).toBe('fp32');
});

test('an engine without bfloat16 trains as in float32, with one notice', async () => {
  await oc.useEngine({ name: 'plain', activate: () => cpu.activate() });
  const notices = captureNotices();
  const losses = [];
  for (const precision of ['fp32', 'bf16', 'bf16']) {
    const learn = await smallLearner({ precision });
    await learn.fit(1);
    losses.push(learn.recorder.losses);
  }
  expect(losses.slice(1)).toEqual([losses[0], losses[0]]);
  expect(notices).toEqual([expect.stringContaining('Computing in fp32: the plain engine has no bf16')]);
});

test('another precision is refused', async () => {
  const message = 'precision must be one of "fp32", "bf16"';
  await expect(smallLearner({ precision: 'fp16' })).rejects.toThrow(message);
  const learn = await smallLearner();
  expect(() => (learn.precision = 'bfloat16')).toThrow(message);
  expect(learn.precision).toBe('fp32');
});
