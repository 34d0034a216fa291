/** Any tensor as a matrix with its last axis for columns, and the moves between such rows. */
import * as tf from '@tensorflow/tfjs-core';
import { shapeOf } from '../shape.js';

export function asRows(x: tf.Tensor): tf.Tensor {
  return tf.reshape(x, [tf.util.sizeFromShape(x.shape.slice(0, -1)), x.shape[x.rank - 1]]);
}

export function sumRows(x: tf.Tensor): tf.Tensor {
  return tf.sum(asRows(x), 0);
}

export function meanRow(x: tf.Tensor): tf.Tensor {
  return tf.mean(asRows(x), 0);
}

/** The transpose of `gather`: `count` rows, each the sum of the rows of `x` whose index names it. */
export function scatterRows(x: tf.Tensor, indices: tf.Tensor, count: number): tf.Tensor {
  const rows = asRows(x);
  return tf.scatterND(tf.reshape(indices, [indices.size, 1]), rows, [count, shapeOf(rows)[1]]);
}
