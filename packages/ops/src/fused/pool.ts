import * as tf from '@tensorflow/tfjs-core';
import { differentiable } from '../autodiff/recording.js';
import { badOption, checkFloats, checkImages, formatShape, toPair, type Size } from '../checks.js';
import type { Pair, PoolAttrs } from '../contract.js';
import { shapeOf } from '../shape.js';
import { fusedKernel } from './kernel.js';
import { checkWindowFits, fold, imageSize, outputSize, unfold } from './windows.js';

/** The options of `maxPool2d` and `avgPool2d`. */
export interface Pool2dOptions {
  readonly size: Size;
  /** Defaults to `size`. */
  readonly stride?: Size;
  /** At most half of `size`. */
  readonly padding?: Size;
}

type PoolKind = PoolAttrs['kind'];

/** The largest value of each window of x `[n, h, w, c]`. Of equal maxima, the first gets the gradient. */
export function maxPool2d(x: tf.Tensor, options: Pool2dOptions): tf.Tensor {
  return pool('maxPool2d', 'max', x, options);
}

/** The mean of each window of x `[n, h, w, c]`, where the padding counts as zeros. */
export function avgPool2d(x: tf.Tensor, options: Pool2dOptions): tf.Tensor {
  return pool('avgPool2d', 'average', x, options);
}

/** Max pooling to a given height and width, whatever the input's. */
export function adaptiveMaxPool2d(x: tf.Tensor, outputSize: Size): tf.Tensor {
  return adaptivePool('adaptiveMaxPool2d', 'max', x, outputSize);
}

/** Average pooling to a given height and width, whatever the input's. */
export function adaptiveAvgPool2d(x: tf.Tensor, outputSize: Size): tf.Tensor {
  return adaptivePool('adaptiveAvgPool2d', 'average', x, outputSize);
}

function pool(op: string, kind: PoolKind, x: tf.Tensor, options: Pool2dOptions): tf.Tensor {
  const size = toPair(op, 'size', options.size, 1);
  const stride = toPair(op, 'stride', options.stride ?? size, 1);
  const padding = toPair(op, 'padding', options.padding ?? 0, 0);
  if (padding.some((side, axis) => 2 * side > size[axis])) {
    throw badOption(op, 'padding', padding, `at most half of the size, ${formatShape(size)}`);
  }
  const attrs: PoolAttrs = { kind, size, stride, padding };
  checkFloats(op, { x });
  checkImages(op, x);
  checkWindowFits(op, x, attrs);
  const [y] = poolKernel({ x }, attrs);
  return differentiable(op, y, {
    inputs: { x },
    save: { x, y },
    gradient: (dy, { x, y }) => ({ x: () => poolGrad({ x, y, dy }, attrs)[0] }),
  });
}

function adaptivePool(op: string, kind: PoolKind, x: tf.Tensor, outputSize: Size): tf.Tensor {
  checkImages(op, x);
  const [down, across] = toPair(op, 'outputSize', outputSize, 1);
  const [height, width] = imageSize(x);
  const poolBy = (images: tf.Tensor, size: Pair): tf.Tensor => pool(op, kind, images, { size });
  if (height % down === 0 && width % across === 0) return poolBy(x, [height / down, width / across]);
  // Across first, so that of equal maxima the first in row-major order wins.
  return tf.tidy(() => {
    const columns = bands(x, 2, across).map((band) => poolBy(band, [1, shapeOf(band)[2]]));
    const rows = bands(tf.concat(columns, 2), 1, down).map((band) => poolBy(band, [shapeOf(band)[1], 1]));
    return tf.concat(rows, 1);
  });
}

/** Cuts an axis into `count` equal bands, each widened to whole pixels, so that neighbours may overlap. */
function bands(x: tf.Tensor, axis: number, count: number): tf.Tensor[] {
  return Array.from({ length: count }, (_, band) => {
    const start = Math.floor((band * x.shape[axis]) / count);
    const end = Math.ceil(((band + 1) * x.shape[axis]) / count);
    return tf.slice(x, [0, 0, 0, 0].with(axis, start), x.shape.with(axis, end - start));
  });
}

const poolKernel = fusedKernel('Pool2d', ({ x }, attrs) => {
  const pooled = attrs.kind === 'max' ? tf.max(unfold(x, attrs, -Infinity), 1) : tf.mean(unfold(x, attrs), 1);
  return [tf.reshape(pooled, [x.shape[0], ...outputSize(imageSize(x), attrs), shapeOf(x)[3]])];
});

const poolGrad = fusedKernel('Pool2dGrad', ({ x, dy }, attrs) => {
  const taps = attrs.size[0] * attrs.size[1];
  const shares = attrs.kind === 'max' ? firstMaxima(unfold(x, attrs, -Infinity)) : tf.fill([taps, 1], 1 / taps);
  return [fold(tf.mul(tf.reshape(dy, [-1, 1, shapeOf(x)[3]]), shares), attrs, x.shape)];
});

/** Marks, in `[windows, taps, c]`, the first tap that holds each window's maximum. */
function firstMaxima(windows: tf.Tensor): tf.Tensor {
  const taps = tf.expandDims(tf.range(0, shapeOf(windows)[1], 1, 'int32'), 1);
  return tf.cast(tf.equal(taps, tf.expandDims(tf.argMax(windows, 1), 1)), 'float32');
}
