import { expect, test } from 'vitest';
import * as oc from '../src/index.js';
import { reference } from './helpers.js';

const { pred, target, scores } = reference('regression-metrics');

test.each(Object.keys(scores))("%s over uneven batches is scikit-learn's over the whole set", async (name) => {
  await oc.ready();
  const accumulator = oc[name].start();
  for (const [start, end] of [
    [0, 10],
    [10, 22],
    [22, 23],
  ]) {
    oc.tidy(() =>
      accumulator.add(oc.tf.tensor(pred.slice(start, end), [end - start, 1]), oc.tf.tensor(target.slice(start, end))),
    );
  }
  expect(accumulator.value()).toBeCloseTo(scores[name], 9);
});
