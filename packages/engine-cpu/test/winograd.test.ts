import { conv2d } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { configure } from '../src/index.js';
import {
  describeEngine,
  expectEverywhere,
  expectSameAsPlain,
  forAll,
  noiseTensor,
  resultsOf,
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

function expectSameAsDirect(shape: Shape) {
  const expected = resultsOf(() => withAllGradients(shape, directly));
  expectEverywhere(() => withAllGradients(shape, asItIs), expected, tolerance(shape));
}

/** The direct product gives the gradient of the filter the very same bits, however wide the filter. */
function isTransformed(shape: Shape): boolean {
  configure({ threads: 1 });
  const [chosen, direct] = [asItIs, directly].map((way) => resultsOf(() => withAllGradients(shape, way)[2])[0].values);
  return chosen.some((value, index) => value !== direct[index]);
}

const between = (min: number, max: number) => fc.integer({ min, max });

describeEngine("3 × 3 convolutions by Winograd's transform, and their gradients", () => {
  const shapes = fc.record({
    images: between(2, 3),
    size: fc.tuple(between(6, 9), between(7, 12)),
    padding: fc.tuple(fc.nat(3), fc.nat(3)),
    inputs: between(25, 35),
    outputs: between(25, 41),
  });

  // The plain definition is slow, so most shapes go to the direct product, which is itself tested against that.
  it.each<Shape>([
    { images: 2, size: [7, 7], padding: [1, 1], inputs: 25, outputs: 27 },
    { images: 1, size: [13, 5], padding: [0, 3], inputs: 33, outputs: 19 },
  ])('equal the plain definition on $size pixels', async (shape) => {
    await expectSameAsPlain(() => withAllGradients(shape, asItIs), tolerance(shape));
    expect(isTransformed(shape)).toBe(true);
  });

  it('equal the direct product on odd shapes', async () => {
    let transformed = 0;
    await forAll(shapes, 30, (shape) => {
      expectSameAsDirect(shape);
      transformed += Number(isTransformed(shape));
    });
    expect(transformed).toBeGreaterThanOrEqual(20);
  });

  it.each<[string, number, Shape['size'], number, number]>([
    ['a shared filter, and a gradient in parts', 9, [27, 30], 19, 37],
    ['a shared filter of several passes, and long pixels', 9, [14, 15], 263, 17],
    ['several blocks of channels and columns', 3, [7, 7], 131, 277],
    ['several blocks of patches', 33, [5, 7], 257, 259],
    ['a single patch to an image', 21, [3, 4], 99, 65],
    ['two rows', 7, [2, 45], 70, 65],
  ])('equal the direct product with %s', (_, images, size, inputs, outputs) => {
    const shape: Shape = { images, size, padding: [1, 1], inputs, outputs };
    expectSameAsDirect(shape);
    expect(isTransformed(shape)).toBe(true);
  });

  it.each<[string, number, number, number]>([
    ['few channels', 4, 12, 8],
    ['few pixels', 8, 2, 64],
    ['small images of few channels', 8, 5, 16],
  ])('give way to the direct product with %s', (_, images, side, channels) => {
    const shape: Shape = { images, size: [side, side], padding: [1, 1], inputs: channels, outputs: channels };
    expect(isTransformed(shape)).toBe(false);
  });

  it('keep a NaN within its image, and out of the next call', () => {
    const filter = () => noiseTensor([3, 3, 33, 33]);
    const [spoilt, clean] = resultsOf(() =>
      [NaN, 0].map((value) => {
        const x = tf.concat([tf.fill([1, 7, 7, 33], value), noiseTensor([2, 7, 7, 33])]);
        return conv2d(x, filter(), { padding: 1 });
      }),
    );
    const imageSize = 7 * 7 * 33;
    expect(spoilt.values.slice(0, imageSize).every(Number.isNaN)).toBe(true);
    expect(spoilt.values.slice(imageSize)).toEqual(clean.values.slice(imageSize));
    expect(clean.values.every(Number.isFinite)).toBe(true);
  });
});
