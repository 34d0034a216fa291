import * as tf from '@tensorflow/tfjs-core';
import { differentiable } from '../autodiff/recording.js';
import { checkChoice, checkFloats, checkImages, checkShapes, toPair, type Size } from '../checks.js';
import type { Pair, WarpAttrs } from '../contract.js';
import { shapeOf } from '../shape.js';
import { fusedKernel } from './kernel.js';
import { asRows, scatterRows } from './rows.js';
import { imageSize } from './windows.js';

/** The defaults are the size of x, `bilinear`, `reflection` and aligned corners. */
export interface WarpOptions extends Partial<WarpAttrs> {
  readonly size?: Size;
}

/**
 * Resamples each image of x `[n, h, w, c]` through its matrix in `[n, 3, 3]`. The output pixel at `(u, v)`, across and
 * down in `[-1, 1]`, is read at `(a / c, b / c)`, where `[a, b, c] = matrix · [u, v, 1]`. Only x has a gradient.
 */
export function warp(x: tf.Tensor, matrices: tf.Tensor, options: WarpOptions = {}): tf.Tensor {
  const { interpolation = 'bilinear', padMode = 'reflection', alignCorners = true } = options;
  checkFloats('warp', { x, matrices });
  checkImages('warp', x);
  checkShapes('warp', { matrices }, [x.shape[0], 3, 3], 'one matrix for each image');
  checkChoice('warp', 'interpolation', interpolation, ['bilinear', 'nearest']);
  checkChoice('warp', 'padMode', padMode, ['reflection', 'border', 'zeros']);
  const attrs: WarpAttrs = { interpolation, padMode, alignCorners };
  const inputSize = imageSize(x);
  const [y] = warpKernel({ x, matrices }, { ...attrs, size: toPair('warp', 'size', options.size ?? inputSize, 1) });
  return differentiable('warp', y, {
    inputs: { x, matrices },
    save: { matrices },
    gradient: (dy, { matrices }) => ({ x: () => warpGrad({ dy, matrices }, { ...attrs, inputSize })[0] }),
  });
}

const warpKernel = fusedKernel('Warp', ({ x, matrices }, attrs) => {
  const taps = pixelTaps(matrices, imageSize(x), attrs.size, attrs);
  const y = tf.addN(taps.map(({ index, weight }) => tf.mul(tf.gather(asRows(x), index), weight)));
  return [tf.reshape(y, [x.shape[0], ...attrs.size, shapeOf(x)[3]])];
});

const warpGrad = fusedKernel('WarpGrad', ({ dy, matrices }, attrs) => {
  const [n, , , channels] = shapeOf(dy);
  const [height, width] = attrs.inputSize;
  const taps = pixelTaps(matrices, attrs.inputSize, imageSize(dy), attrs);
  const dx = tf.addN(
    taps.map(({ index, weight }) => scatterRows(tf.mul(asRows(dy), weight), index, n * height * width)),
  );
  return [tf.reshape(dx, [n, height, width, channels])];
});

/** For every output pixel, one place that it reads, and how much that counts. */
interface Tap {
  readonly index: tf.Tensor;
  readonly weight: tf.Tensor;
}

/** One tap for `nearest` and four for `bilinear`, with indices `[pixels]` into the batch and weights `[pixels, 1]`. */
function pixelTaps(matrices: tf.Tensor, [height, width]: Pair, outputSize: Pair, attrs: WarpAttrs): Tap[] {
  const n = matrices.shape[0];
  const projected = tf.matMul(tf.reshape(matrices, [n * 3, 3]), outputGrid(outputSize, attrs.alignCorners));
  const [a, b, c] = tf.unstack(tf.reshape(projected, [n, 3, -1]), 1);
  const firstRows = tf.expandDims(tf.range(0, n * height, height, 'int32'), 1);
  const columns = axisTaps(tf.div(a, c), width, attrs);
  return axisTaps(tf.div(b, c), height, attrs).flatMap((row) => {
    const rowStart = tf.mul(tf.add(firstRows, row.index), tf.scalar(width, 'int32'));
    return columns.map((column) => ({
      index: tf.reshape(tf.add(rowStart, column.index), [-1]),
      weight: tf.reshape(tf.mul(row.weight, column.weight), [-1, 1]),
    }));
  });
}

/** `[u, v, 1]` of every output pixel, as `[3, pixels]`. */
function outputGrid([height, width]: Pair, alignCorners: boolean): tf.Tensor {
  const coordinate = (index: number, size: number): number =>
    size === 1 ? 0 : (2 * index + 1 - size) / (alignCorners ? size - 1 : size);
  const ones = new Float32Array(height * width).fill(1);
  const us = ones.map((_, pixel) => coordinate(pixel % width, width));
  const vs = ones.map((_, pixel) => coordinate(Math.floor(pixel / width), height));
  return tf.stack([us, vs, ones].map((row) => tf.tensor1d(row)));
}

function axisTaps(coordinate: tf.Tensor, size: number, attrs: WarpAttrs): Tap[] {
  const tap = (index: tf.Tensor, weight: tf.Tensor): Tap => {
    const isInside = tf.logicalAnd(tf.greaterEqual(index, 0), tf.less(index, size));
    return { index: tf.cast(tf.where(isInside, index, 0), 'int32'), weight: tf.where(isInside, weight, 0) };
  };
  const position = pixelPosition(coordinate, size, attrs);
  if (attrs.interpolation === 'nearest') return [tap(tf.round(position), tf.onesLike(position))];
  const before = tf.floor(position);
  const fraction = tf.sub(position, before);
  return [tap(before, tf.sub(1, fraction)), tap(tf.add(before, 1), fraction)];
}

/** From `[-1, 1]` to pixels, with what falls outside brought back as `padMode` says. */
function pixelPosition(coordinate: tf.Tensor, size: number, { padMode, alignCorners }: WarpAttrs): tf.Tensor {
  const [start, span] = alignCorners ? [0, size - 1] : [-0.5, size];
  let distance = tf.mul(tf.add(coordinate, 1), span / 2);
  if (padMode === 'reflection' && span > 0) {
    const phase = tf.mod(tf.abs(distance), 2 * span);
    distance = tf.minimum(phase, tf.sub(2 * span, phase));
  }
  const position = tf.add(distance, start);
  return padMode === 'zeros' ? position : tf.clipByValue(position, 0, size - 1);
}
