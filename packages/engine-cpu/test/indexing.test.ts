import * as tf from '@tensorflow/tfjs-core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  describeEngine,
  expectSameAsPlain,
  forAll,
  noiseTensor,
  resultsOf,
  sumTolerance,
  upTo,
  withGradients,
} from './support/harness.js';

describeEngine('argMax', () => {
  const row = fc.array(fc.constantFrom(-Infinity, -1, -0, 0, 1, 2, Infinity, NaN), {
    minLength: 1,
    maxLength: 40,
    size: 'max',
  });

  it('breaks ties and meets NaN as tfjs-backend-cpu does', () =>
    forAll(row, 100, (values) => expectSameAsPlain(() => tf.argMax(tf.tensor(values)))));

  it('serves long rows, and leaves other axes right', () =>
    expectSameAsPlain(() => [-1, 2, 1].map((axis) => tf.argMax(noiseTensor([2, 3, 20_011]), axis))));
});

describeEngine('gathering rows', () => {
  it('equals tfjs-backend-cpu, with its gradient', () =>
    forAll(
      fc.tuple(upTo(6), fc.array(upTo(19), { maxLength: 2 }), fc.array(upTo(4), { maxLength: 2 })),
      30,
      ([rows, row, shape]) =>
        expectSameAsPlain(() => {
          const ids = tf.randomUniform(shape, 0, rows, 'int32', 1);
          return withGradients([noiseTensor([rows, ...row])], (x) => tf.gather(x, ids));
        }, sumTolerance(16)),
    ));

  it.each([3, -1])('refuses the row %i of 3', (id) => {
    expect(() => resultsOf(() => tf.gather(tf.ones([3, 2]), [0, id]))).toThrow(`index value ${id} is not in [0, 2]`);
  });
});
