/**
 * TensorFlow's projective transform reflects otherwise than PyTorch, so this is composed. Pixel positions stay floats
 * until they are used, since int32 arithmetic would take them off a GPU.
 */
import type { Pair, WarpAttrs } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { op } from '../runtime/ops.js';
import { fused, shapeTensor, sizesOf } from './kernel.js';

const warp = fused('Warp', ({ x, matrices }, attrs) => {
  const [, height, width] = sizesOf(x);
  const taps = tapsOf(matrices, [height, width], attrs.size, attrs);
  return [tf.addN(taps.map(({ at, weight }) => tf.mul(op('GatherNd', [x, at]), weight)))];
});

const warpGrad = fused('WarpGrad', ({ dy, matrices }, attrs) => {
  const [n, height, width, channels] = sizesOf(dy);
  const shape = shapeTensor([n, ...attrs.inputSize, channels]);
  const taps = tapsOf(matrices, attrs.inputSize, [height, width], attrs);
  return [tf.addN(taps.map(({ at, weight }) => op('ScatterNd', [at, tf.mul(dy, weight), shape])))];
});

export const warpKernels = [warp, warpGrad];

/** For every output pixel, a place that it reads, and how much that counts. */
interface Tap {
  readonly at: tf.Tensor;
  readonly weight: tf.Tensor;
}

/** Places `[n, h, w, 3]` of image, row and column, with weights `[n, h, w, 1]`. */
function tapsOf(matrices: tf.Tensor, inputSize: Pair, [height, width]: Pair, attrs: WarpAttrs): Tap[] {
  const n = matrices.shape[0];
  const u = tf.tensor(centres(width, attrs), [1, 1, width, 1]);
  const v = tf.tensor(centres(height, attrs), [1, height, 1, 1]);
  const entries = tf.split(tf.reshape(matrices, [n, 1, 1, 9]), 9, 3);
  const [a, b, c] = [0, 3, 6].map((row) =>
    tf.add(tf.add(tf.mul(entries[row], u), tf.mul(entries[row + 1], v)), entries[row + 2]),
  );
  const image = tf.add(tf.reshape(tf.range(0, n), [n, 1, 1, 1]), tf.zerosLike(c));
  const columns = tapsAlong(inputSize[1], tf.div(a, c), attrs);
  return tapsAlong(inputSize[0], tf.div(b, c), attrs).flatMap((row) =>
    columns.map((column) => ({
      at: tf.cast(tf.concat([image, row.at, column.at], 3), 'int32'),
      weight: tf.mul(row.weight, column.weight),
    })),
  );
}

/** The pixel centres of an axis, in `[-1, 1]`. */
function centres(size: number, { alignCorners }: WarpAttrs): Float32Array {
  const extent = Math.max(1, alignCorners ? size - 1 : size);
  return Float32Array.from({ length: size }, (_, pixel) => (2 * pixel + 1 - size) / extent);
}

function tapsAlong(size: number, coordinate: tf.Tensor, { interpolation, padMode, alignCorners }: WarpAttrs): Tap[] {
  const extent = alignCorners ? size - 1 : size;
  const fromEdge = tf.mul(tf.add(coordinate, 1), extent / 2);
  const unclipped = tf.sub(padMode === 'reflection' ? reflected(fromEdge, extent) : fromEdge, alignCorners ? 0 : 0.5);
  const position = padMode === 'zeros' ? unclipped : tf.clipByValue(unclipped, 0, size - 1);

  const zero = tf.scalar(0);
  const tap = (at: tf.Tensor, weight: tf.Tensor): Tap => {
    const isInside = tf.logicalAnd(tf.greaterEqual(at, zero), tf.less(at, size));
    return { at: op('SelectV2', [isInside, at, zero]), weight: op('SelectV2', [isInside, weight, zero]) };
  };
  if (interpolation === 'nearest') return [tap(tf.round(position), tf.scalar(1))];
  const first = tf.floor(position);
  const share = tf.sub(position, first);
  return [tap(first, tf.sub(1, share)), tap(tf.add(first, 1), share)];
}

/** Bounces a distance between 0 and `extent`. */
function reflected(distance: tf.Tensor, extent: number): tf.Tensor {
  if (extent === 0) return distance;
  const period = 2 * extent;
  const length = tf.abs(distance);
  const phase = tf.sub(length, tf.mul(tf.floor(tf.div(length, period)), period));
  return tf.minimum(phase, tf.sub(period, phase));
}
