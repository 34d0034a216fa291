import * as ops from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  describeEngine,
  expectEverywhere,
  expectSameAsPlain,
  forAll,
  noise,
  noiseTensor,
  resultsOf,
  sumTolerance,
  upTo,
  withGradients,
} from './support/harness.js';

const roundings = { relative: 1e-6, absolute: 1e-6 };

describeEngine('pooling and its gradient', () => {
  const axis = fc
    .record({ input: upTo(9), size: upTo(4), stride: upTo(4), padding: fc.nat(2) })
    .filter(({ input, size, padding }) => 2 * padding <= size && input + 2 * padding >= size);
  type Axis = typeof axis extends fc.Arbitrary<infer Value> ? Value : never;

  function expectRightPools([images, down, across, channels]: [number, Axis, Axis, number]) {
    const pair = (key: keyof Axis) => [down[key], across[key]] as const;
    const options = { size: pair('size'), stride: pair('stride'), padding: pair('padding') };
    return expectSameAsPlain(() => {
      // Few distinct values, so that most windows have tied maxima.
      const x = tf.round(tf.mul(noiseTensor([images, ...pair('input'), channels]), 2));
      return [ops.maxPool2d, ops.avgPool2d].flatMap((pool) => withGradients([x], () => pool(x, options)));
    }, roundings);
  }

  it('equal the plain definition on odd shapes', () =>
    forAll(fc.tuple(upTo(3), axis, axis, upTo(35)), 50, expectRightPools));

  it('equal the plain definition when threaded', () => {
    const side = { input: 23, size: 3, stride: 2, padding: 1 };
    return expectRightPools([2, side, side, 70]);
  });

  it('send the gradient to a NaN, as PyTorch does', () => {
    const pooled = () => withGradients([tf.tensor([1, NaN, 3, 2], [1, 2, 2, 1])], (x) => ops.maxPool2d(x, { size: 2 }));
    const [y, dx] = resultsOf(pooled);
    expect([...y.values]).toEqual([NaN]);
    expect([...dx.values].map((value) => value !== 0)).toEqual([false, true, false, false]);
  });
});

describeEngine('batch norm and its gradient', () => {
  function expectRightNorm([rows, channels, relu, hasResidual, fixed]: [number, number, boolean, boolean, boolean]) {
    const shapes = [[rows, channels], [channels], [channels], ...(hasResidual ? [[rows, channels]] : [])];
    const compute = () => {
      const statistics = { mean: noiseTensor([channels], 8), variance: tf.add(noiseTensor([channels], 9), 1.5) };
      return withGradients(
        shapes.map((shape, seed) => noiseTensor(shape, seed)),
        (x, scale, offset, residual) => {
          const options = { scale, offset, residual, relu, eps: 0.1 };
          return fixed ? ops.fixedBatchNorm(x, { ...options, ...statistics }) : ops.batchNorm(x, options).y;
        },
      );
    };
    return expectSameAsPlain(compute, sumTolerance(rows));
  }

  it('equal the plain definition on odd shapes', () =>
    forAll(fc.tuple(upTo(150), upTo(40), fc.boolean(), fc.boolean(), fc.boolean()), 50, expectRightNorm));

  it.each([false, true])('equal the plain definition when threaded (fixed: %s)', (fixed) =>
    expectRightNorm([2003, 51, true, true, fixed]),
  );

  it.each([0, 1e3, 1e6])('find the variance to a few roundings around a mean of %d', (centre) => {
    const [rows, channels] = [40_001, 3];
    const values = noise(rows * channels).map((value) => centre + value);
    const columns = [0, 1, 2].map((channel) => [...values.filter((_, index) => index % channels === channel)]);
    const average = (column: number[]) => column.reduce((sum, value) => sum + value) / rows;
    const means = columns.map(average);
    const variances = columns.map((column, channel) => average(column.map((value) => (value - means[channel]) ** 2)));
    const statistics = () => {
      const { mean, variance } = ops.batchNorm(tf.tensor(values, [rows, channels]), {
        scale: tf.ones([3]),
        offset: tf.zeros([3]),
      });
      return [mean, variance];
    };
    const expected = [means, variances].map((values) => ({
      shape: [3],
      dtype: 'float32',
      values: Float32Array.from(values),
    }));
    expectEverywhere(statistics, expected, { relative: 2e-7, absolute: 1e-7 });
  });
});

describeEngine('embedding and its gradient', () => {
  function lookUp([rows, width, count, padIndex]: [number, number, number, number | undefined]) {
    // Low ids are frequent, as in text.
    const ids = Int32Array.from(noise(count), (value) => value ** 2 * (rows - 1));
    return withGradients([noiseTensor([rows, width])], (weight) => ops.embedding(weight, tf.tensor(ids), { padIndex }));
  }

  // With no tolerance: a row is summed in the order of the ids, whatever the threads.
  const expectRightLookup = (sizes: Parameters<typeof lookUp>[0]) => expectSameAsPlain(() => lookUp(sizes));

  it('equal the plain definition exactly on odd shapes', () =>
    forAll(fc.tuple(upTo(30), upTo(40), upTo(70), fc.constantFrom(undefined, 0)), 40, expectRightLookup));

  it('equal the plain definition exactly when threaded', () => expectRightLookup([1001, 67, 1200, 1]));

  it('equal the plain definition exactly with fewer rows than threads', () =>
    expectRightLookup([2, 67, 1600, undefined]));
});

describeEngine('cross-entropy and its gradient', () => {
  const sizes = fc.oneof(fc.tuple(upTo(9), upTo(70)), fc.constant([301, 37]));

  it('equal the plain definition', () =>
    forAll(
      fc.tuple(sizes, fc.constantFrom(0, 0.1), fc.constantFrom(-100, 0)),
      30,
      ([[rows, classes], smoothing, ignoreIndex]) => {
        const targets = Array.from({ length: rows }, (_, row) => (row % 4 === 3 ? ignoreIndex : (row * 7) % classes));
        const losses = (logits: tf.Tensor) =>
          ops.crossEntropy(logits, tf.tensor1d(targets, 'int32'), { smoothing, ignoreIndex });
        return expectSameAsPlain(() => withGradients([tf.mul(noiseTensor([rows, classes]), 8)], losses), roundings);
      },
    ));
});

describeEngine('warp and its gradient', () => {
  const options = fc.record({
    interpolation: fc.constantFrom('bilinear', 'nearest'),
    padMode: fc.constantFrom('reflection', 'border', 'zeros'),
    alignCorners: fc.boolean(),
    size: fc.tuple(upTo(21), upTo(21)),
  });
  const matrices = (images: number) => tf.add(tf.eye(3), tf.mul(noiseTensor([images, 3, 3]), [[0.7], [0.7], [0.1]]));
  // A position is right to a few roundings of up to 20 pixels, and neighbouring pixels differ by up to 2.
  const tolerance = { relative: 1e-5, absolute: 3e-5 };

  it('equal the plain definition on odd shapes', () =>
    forAll(
      fc.tuple(upTo(3), upTo(9), upTo(9), fc.constantFrom(1, 3, 19), options),
      50,
      ([images, height, width, channels, settings]) =>
        expectSameAsPlain(
          () =>
            withGradients([noiseTensor([images, height, width, channels])], (x) =>
              ops.warp(x, matrices(images), settings),
            ),
          tolerance,
        ),
    ));

  it('equal the plain definition when threaded', () =>
    expectSameAsPlain(() => withGradients([noiseTensor([9, 13, 17, 3])], (x) => ops.warp(x, matrices(9))), tolerance));

  it('read zeros through a matrix of NaN', () => {
    const zeros = { shape: [1, 3, 3, 2], dtype: 'float32', values: new Float32Array(18) };
    expectEverywhere(() => ops.warp(tf.ones(zeros.shape), tf.fill([1, 3, 3], NaN)), [zeros]);
  });
});

describeEngine('kernels on flat arrays', () => {
  const sizes = [1, 15, 16, 17, 70_001];

  it.each(sizes)('dropout draws the plain mask on %i values', (size) =>
    expectSameAsPlain(() => [0.1, 0.9].map((p) => ops.dropout(noiseTensor([size]), { p, seed: 0xfedcba98 }))),
  );

  it.each(sizes)('the optimizer steps equal the plain definition on %i values', (size) =>
    expectSameAsPlain(() => {
      const [param, grad, avg, root] = [1, 2, 3, 4].map((seed) => noiseTensor([size], seed));
      const settings = { lr: 0.01, mom: 0.9, sqrMom: 0.99, eps: 1e-5, wd: 0.1, step: 3 };
      const next = ops.adamStep({ param, grad, avg, sqrAvg: tf.square(root) }, settings);
      return [next.param, next.avg, next.sqrAvg, ops.scaledAdd(0.9, param, -0.3, grad)];
    }, roundings),
  );
});
