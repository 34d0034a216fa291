import { expect, test } from 'vitest';
import * as oc from '../src/index.js';
import { reference } from './helpers.js';

const { pred, target, scores } = reference('regression-metrics');
const metrics = { mae: oc.mae, mse: oc.mse, rmse: oc.rmse, r2Score: oc.r2Score() };
const expected = { ...scores, mse: scores.rmse ** 2 };

test.each(Object.keys(metrics))("%s over uneven batches is scikit-learn's over the whole set", async (name) => {
  await oc.ready();
  const accumulator = metrics[name].start();
  for (const [start, end] of [
    [0, 10],
    [10, 22],
    [22, 23],
  ]) {
    oc.tidy(() =>
      accumulator.add(oc.tf.tensor(pred.slice(start, end), [end - start, 1]), oc.tf.tensor(target.slice(start, end))),
    );
  }
  expect(accumulator.value()).toBeCloseTo(expected[name], 9);
});
