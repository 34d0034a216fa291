/** The sliding windows that convolution and pooling share. */
import * as tf from '@tensorflow/tfjs-core';
import { formatShape } from '../checks.js';
import type { Pair } from '../contract.js';
import { OpError } from '../errors.js';
import { shapeOf } from '../shape.js';
import { asRows, scatterRows } from './rows.js';

/** The geometry of a convolution or a pooling. */
export interface SlidingWindow {
  readonly size: Pair;
  readonly stride: Pair;
  readonly padding: Pair;
  readonly dilation?: Pair;
}

export function imageSize(images: tf.Tensor): Pair {
  const [, height, width] = shapeOf(images);
  return [height, width];
}

/** How many windows fit down and across. */
export function outputSize(input: Pair, { size, stride, padding, dilation = [1, 1] }: SlidingWindow): Pair {
  const along = (axis: number): number =>
    Math.floor((input[axis] + 2 * padding[axis] - dilation[axis] * (size[axis] - 1) - 1) / stride[axis]) + 1;
  return [along(0), along(1)];
}

export function checkWindowFits(op: string, x: tf.Tensor, window: SlidingWindow): void {
  if (Math.min(...outputSize(imageSize(x), window)) >= 1) return;
  const dilated = window.dilation?.some((step) => step > 1) ? ` dilated by ${formatShape(window.dilation)}` : '';
  throw new OpError(
    'BAD_SHAPE',
    `${op}: a window of ${formatShape(window.size)}${dilated} does not fit in x of shape ${formatShape(x.shape)} ` +
      `with padding ${formatShape(window.padding)}. Use larger images, or more padding.`,
  );
}

/** Copies out every window: `[n, h, w, c]` gives `[windows, taps, c]`, with `fill` for the padding. */
export function unfold(x: tf.Tensor, window: SlidingWindow, fill = 0): tf.Tensor {
  const pixels = tf.concat([asRows(x), tf.fill([1, shapeOf(x)[3]], fill, 'float32')]);
  return tf.gather(pixels, pixelIndices(x.shape, window));
}

/** The transpose of `unfold`: adds every tap to the pixel that it came from, in images of the given shape. */
export function fold(taps: tf.Tensor, window: SlidingWindow, shape: number[]): tf.Tensor {
  const [n, height, width] = shape;
  const pixels = scatterRows(taps, pixelIndices(shape, window), n * height * width + 1);
  return tf.reshape(tf.slice(pixels, 0, n * height * width), shape);
}

function pixelIndices(shape: number[], window: SlidingWindow): tf.Tensor {
  const taps = window.size[0] * window.size[1];
  const pixels = windowPixels(shape, window);
  return tf.tensor(pixels, [pixels.length / taps, taps], 'int32');
}

/**
 * The pixel that each tap of each window reads in images `[n, h, w, c]`, as `[windows, taps]` in row-major order.
 * One past the last pixel is the padding.
 */
export function windowPixels([n, height, width]: readonly number[], window: SlidingWindow): Int32Array {
  const { size, stride, padding, dilation = [1, 1] } = window;
  const [down, across] = outputSize([height, width], window);
  const [windows, taps] = [n * down * across, size[0] * size[1]];
  const indices = new Int32Array(windows * taps);
  for (let at = 0; at < windows; at++) {
    const image = Math.floor(at / (down * across));
    const top = (Math.floor(at / across) % down) * stride[0] - padding[0];
    const left = (at % across) * stride[1] - padding[1];
    for (let tap = 0; tap < taps; tap++) {
      const row = top + Math.floor(tap / size[1]) * dilation[0];
      const column = left + (tap % size[1]) * dilation[1];
      const isInside = row >= 0 && row < height && column >= 0 && column < width;
      indices[at * taps + tap] = isInside ? (image * height + row) * width + column : n * height * width;
    }
  }
  return indices;
}
