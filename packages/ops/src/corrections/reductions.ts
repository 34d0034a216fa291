import * as tf from '@tensorflow/tfjs-core';
import { correction } from './correction.js';

type Axes = number | number[];

function keptShapeOf(x: tf.Tensor, reduced: Axes): number[] {
  const axes = tf.util.parseAxisParam(reduced, x.shape);
  return x.shape.map((size, axis) => (axes.includes(axis) ? 1 : size));
}

/** tfjs multiplies by ones instead, which it makes in a JavaScript loop. */
function spread(dy: tf.Tensor, x: tf.Tensor, reduced: Axes): tf.Tensor {
  return x.size === 0 ? tf.zerosLike(x) : tf.broadcastTo(tf.reshape(dy, keptShapeOf(x, reduced)), x.shape);
}

const sum = correction<tf.SumAttrs>(tf.Sum, { inputsToSave: ['x'] }, (dy, [x], { axis }) => ({
  x: () => spread(dy, x, axis),
}));

const mean = correction<tf.MeanAttrs>(tf.Mean, { inputsToSave: ['x'] }, (dy, [x], { axis }) => ({
  x: () => spread(tf.div(dy, x.size / dy.size), x, axis),
}));

/** Ties share the gradient evenly, as in PyTorch's `amax` and `amin`. */
function shareAmongExtremes(dy: tf.Tensor, x: tf.Tensor, y: tf.Tensor, reduced: Axes): tf.Tensor {
  const keptShape = keptShapeOf(x, reduced);
  const isExtreme = tf.cast(tf.equal(x, tf.reshape(y, keptShape)), 'float32');
  return tf.mul(isExtreme, tf.div(tf.reshape(dy, keptShape), tf.sum(isExtreme, reduced, true)));
}

const inputAndOutput = { inputsToSave: ['x'], outputsToSave: [true] };

const max = correction<tf.MaxAttrs>(tf.Max, inputAndOutput, (dy, [x, y], { reductionIndices }) => ({
  x: () => shareAmongExtremes(dy, x, y, reductionIndices),
}));

const min = correction<tf.MinAttrs>(tf.Min, inputAndOutput, (dy, [x, y], { axis }) => ({
  x: () => shareAmongExtremes(dy, x, y, axis),
}));

const cumsum = correction<tf.CumsumAttrs>(tf.Cumsum, {}, (dy, _, { axis, exclusive, reverse }) => ({
  x: () => tf.cumsum(dy, axis, exclusive, !reverse),
}));

const prod = correction<tf.ProdAttrs>(tf.Prod, { inputsToSave: ['x'] }, (dy, [x], attrs) => ({
  x: () => {
    const reduced = tf.util.parseAxisParam(attrs.axis, x.shape);
    const order = [...[...x.shape.keys()].filter((axis) => !reduced.includes(axis)), ...reduced];
    const moved = tf.transpose(x, order);
    const factors = tf.reshape(moved, [dy.size, -1]);
    // The factors before times those after: dividing the product by each one would fail on a zero.
    const others = tf.mul(tf.cumprod(factors, 1, true), tf.cumprod(factors, 1, true, true));
    const dMoved = tf.reshape(tf.mul(others, tf.reshape(dy, [-1, 1])), moved.shape);
    return tf.transpose(dMoved, tf.backend_util.getUndoAxesPermutation(order));
  },
}));

export const reductionGradients = [sum, mean, max, min, cumsum, prod];
