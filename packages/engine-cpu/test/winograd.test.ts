import { conv2d } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  describeEngine,
  expectEverywhere,
  expectSameAsPlain,
  forAll,
  noiseTensor,
  resultsOf,
  upTo,
  withGradients,
  type Tolerance,
} from './support/harness.js';

interface Shape {
  images: number;
  size: [number, number];
  padding: [number, number];
  inputs: number;
  outputs: number;
}

type Convolve = (x: tf.Tensor, filter: tf.Tensor, bias: tf.Tensor, padding: Shape['padding']) => tf.Tensor;

const asItIs: Convolve = (x, filter, bias, padding) => conv2d(x, filter, { bias, padding });

/** The same sums from a 3 × 4 filter, which the engine multiplies directly. */
const directly: Convolve = (x, filter, bias, padding) => {
  const widen = (tensor: tf.Tensor, axis: number) => tf.concat([tensor, tf.zeros(tensor.shape.with(axis, 1))], axis);
  return conv2d(widen(x, 2), widen(filter, 1), { bias, padding });
};

function withAllGradients({ images, size, padding, inputs, outputs }: Shape, convolve: Convolve) {
  const tensors = [[images, ...size, inputs], [3, 3, inputs, outputs], [outputs]].map((shape) => noiseTensor(shape));
  return withGradients(tensors, (x, filter, bias) => convolve(x, filter, bias, padding));
}

/** Winograd's sums are larger than their result, so they round more: a typical result is √terms / 3. */
function tolerance({ images, size, inputs, outputs }: Shape): Tolerance {
  return { absolute: 5e-6 * Math.sqrt(Math.max(images * size[0] * size[1], 9 * inputs, 9 * outputs)) };
}

const between = (min: number, max: number) => fc.integer({ min, max });

describeEngine("3 × 3 convolutions by Winograd's transform, and their gradients", () => {
  const shapes = fc.record({
    images: upTo(2).map((count) => count + 1),
    size: fc.tuple(between(5, 11), between(6, 13)),
    padding: fc.tuple(fc.nat(3), fc.nat(3)),
    inputs: between(16, 25),
    outputs: between(16, 35),
  });

  it('equal the plain definition on odd shapes', () =>
    forAll(shapes, 20, (shape) => expectSameAsPlain(() => withAllGradients(shape, asItIs), tolerance(shape))));

  it.each<[string, number, Shape['size'], number, number]>([
    ['a shared filter, and a gradient in parts', 9, [27, 30], 19, 37],
    ['a shared filter of several passes, and long pixels', 9, [14, 15], 263, 17],
    ['several blocks of channels and columns', 3, [7, 7], 131, 277],
    ['several blocks of patches', 33, [5, 7], 257, 259],
    ['a single patch to an image', 21, [3, 4], 99, 65],
    ['two rows', 5, [2, 45], 33, 16],
  ])('equal the direct product with %s', (_, images, size, inputs, outputs) => {
    const shape: Shape = { images, size, padding: [1, 1], inputs, outputs };
    const expected = resultsOf(() => withAllGradients(shape, directly));
    const compute = () => withAllGradients(shape, asItIs);
    expectEverywhere(compute, expected, tolerance(shape));
    // Were it the direct product again, the gradient of the filter would have the very same bits.
    expect(resultsOf(compute)[2].values).not.toEqual(expected[2].values);
  });

  it('keep a NaN within its image, and out of the next call', () => {
    const filter = () => noiseTensor([3, 3, 17, 17]);
    const [spoilt, clean] = resultsOf(() =>
      [NaN, 0].map((value) => {
        const x = tf.concat([tf.fill([1, 7, 7, 17], value), noiseTensor([2, 7, 7, 17])]);
        return conv2d(x, filter(), { padding: 1 });
      }),
    );
    const imageSize = 7 * 7 * 17;
    expect(spoilt.values.slice(0, imageSize).every(Number.isNaN)).toBe(true);
    expect(spoilt.values.slice(imageSize)).toEqual(clean.values.slice(imageSize));
    expect(clean.values.every(Number.isFinite)).toBe(true);
  });
});
