/** Image ops that are a matrix `[output, input]` down and another across. Their gradient applies the transposes. */
import * as tf from '@tensorflow/tfjs-core';
import { shapeOf } from '../shape.js';
import { correction } from './correction.js';

function transposedResampling(dy: tf.Tensor, down: tf.Tensor, across: tf.Tensor): tf.Tensor {
  return transposedAlong(transposedAlong(dy, 1, down), 2, across);
}

function transposedAlong(dy: tf.Tensor, axis: number, matrix: tf.Tensor): tf.Tensor {
  const swapWithLast = [0, 1, 2, 3].with(axis, 3).with(3, axis);
  const lines = tf.transpose(dy, swapWithLast);
  const products = tf.matMul(tf.reshape(lines, [-1, matrix.shape[0]]), matrix);
  return tf.transpose(tf.reshape(products, lines.shape.with(3, shapeOf(matrix)[1])), swapWithLast);
}

function resizeGradient(kernelName: string, resize: typeof tf.image.resizeBilinear): tf.GradConfig {
  return correction<tf.ResizeBilinearAttrs>(kernelName, { inputsToSave: ['images'] }, (dy, [images], attrs) => {
    // Resizing the identity shows the very weights that the backend uses.
    const matrix = (axis: number): tf.Tensor => {
      const [from, to] = [images.shape[axis], dy.shape[axis]];
      const identity = tf.reshape<tf.Rank.R3>(tf.eye(from), [from, 1, from]);
      return tf.reshape(resize(identity, [to, 1], attrs.alignCorners, attrs.halfPixelCenters), [to, from]);
    };
    return { images: () => transposedResampling(dy, matrix(1), matrix(2)) };
  });
}

const avgPool = correction<tf.AvgPoolAttrs>(tf.AvgPool, { inputsToSave: ['x'] }, (dy, [x], attrs) => {
  const { filterSize, strides, pad, dimRoundingMode } = attrs;
  const pool = tf.backend_util.computePool2DInfo(
    (x as tf.Tensor4D).shape,
    filterSize,
    strides,
    1,
    pad,
    dimRoundingMode,
  );
  // tfjs leaves the padding out of each mean.
  const matrix = (axis: number, size: number, stride: number, padding: number): tf.Tensor => {
    const weights = tf.buffer([dy.shape[axis], x.shape[axis]]);
    for (let window = 0; window < dy.shape[axis]; window++) {
      const start = Math.max(window * stride - padding, 0);
      const end = Math.min(window * stride - padding + size, x.shape[axis]);
      for (let pixel = start; pixel < end; pixel++) weights.set(1 / (end - start), window, pixel);
    }
    return weights.toTensor();
  };
  const down = matrix(1, pool.filterHeight, pool.strideHeight, pool.padInfo.top);
  const across = matrix(2, pool.filterWidth, pool.strideWidth, pool.padInfo.left);
  return { x: () => transposedResampling(dy, down, across) };
});

export const resamplingGradients = [
  resizeGradient(tf.ResizeBilinear, tf.image.resizeBilinear),
  resizeGradient(tf.ResizeNearestNeighbor, tf.image.resizeNearestNeighbor),
  avgPool,
];
