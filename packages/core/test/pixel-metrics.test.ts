import { expect, test } from 'vitest';
import * as oc from '../src/index.js';
import { reference } from './helpers.js';

function scoreOf(name, pred, target) {
  const accumulator = (name === 'pixelAccuracy' ? oc[name] : oc[name]()).start();
  oc.tidy(() => accumulator.add(pred, target));
  return accumulator.value();
}

test.each(reference('pixel-metrics'))("the pixel metrics are fastai's, and pass over ignored pixels", async (each) => {
  await oc.ready();
  oc.tidy(() => {
    const [pred, target] = [
      oc.tf.tensor(each.pred.data, each.pred.shape),
      oc.tf.tensor(each.target.data, each.target.shape, 'int32'),
    ];
    const wider = [oc.tf.concat([pred, pred], 2), oc.tf.concat([target, oc.tf.fill(target.shape, -100, 'int32')], 2)];
    for (const [name, value] of Object.entries(each.values)) {
      expect(scoreOf(name, pred, target), name).toBeCloseTo(value, 6);
      expect(scoreOf(name, ...wider), name).toBeCloseTo(value, 6);
    }
  });
});

test('a pixel metric that does not fit the model says so', () => {
  expect(() => oc.jaccardCoeff().checkOutputs(3)).toThrow('Use jaccardCoeffMulti().');
  expect(() => oc.foregroundAcc({ bkgIdx: 3 }).checkOutputs(3)).toThrow('With 3 classes, bkgIdx');
});
