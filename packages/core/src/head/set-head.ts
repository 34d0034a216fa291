import * as tf from '@tensorflow/tfjs-core';
import { Linear } from '../layers/linear.js';
import { inEvalMode } from '../layers/module.js';
import { BatchNorm } from '../layers/norm.js';
import { range } from '../support/range.js';
import { rowOf, toHostArray } from '../tensor/host-array.js';
import type { Head } from './find-head.js';
import { addScaled, dot } from './minimize.js';
import { momentsOf } from './moments.js';

/** `x · weightᵀ + bias` */
export interface LinearMap {
  readonly weight: tf.Tensor;
  readonly bias: tf.Tensor;
}

const SWEEPS = 100;

const times = (matrix: tf.Tensor, vector: tf.Tensor): tf.Tensor => tf.sum(tf.mul(matrix, vector), 1);

/**
 * Gives the head's layers weights with which, together, they compute `map`. So the model keeps its architecture, and every
 * layer is left at a scale that suits further training. Call it inside `tidy`.
 */
export function setHead({ layers }: Head, map: LinearMap, features: tf.Tensor): void {
  const last = layers.findLast((layer) => layer instanceof Linear);
  // All along, `rest` takes `values` to the wanted outputs.
  let [values, rest] = [features, map];
  let latestNorm: BatchNorm | undefined;
  for (const layer of layers) {
    if (layer instanceof BatchNorm) {
      const { mean, spread } = standardizeWith(layer, values);
      rest = { weight: tf.mul(rest.weight, spread), bias: tf.add(rest.bias, times(rest.weight, mean)) };
      latestNorm = layer;
    } else if (layer instanceof Linear && layer !== last) rest = { ...rest, weight: spreadOver(layer, rest.weight) };
    else if (layer instanceof Linear) {
      layer.weight.assign(rest.weight);
      const isNormNext = layers.slice(layers.indexOf(layer)).some((later) => later instanceof BatchNorm);
      if (!isNormNext) {
        if (layer.bias) layer.bias.assign(rest.bias);
        else if (latestNorm) addBiasThrough(latestNorm, layer, rest);
        return;
      }
      layer.bias?.assign(tf.zerosLike(rest.bias));
      rest = { ...rest, weight: tf.eye(layer.nOut) };
    }
    values = inEvalMode(layer, () => layer.call(values));
  }
  // The head ends in a norm, so what is left is a scale and a shift for each output.
  latestNorm?.weight.assign(tf.sum(rest.weight, 1));
  latestNorm?.bias.assign(rest.bias);
}

function standardizeWith(norm: BatchNorm, values: tf.Tensor): { mean: tf.Tensor; spread: tf.Tensor } {
  const moments = momentsOf(toHostArray(values));
  const [mean, variance] = [tf.tensor(moments.mean), tf.tensor(moments.variance)];
  norm.runningMean.assign(mean);
  norm.runningVar.assign(variance);
  norm.weight.assign(tf.onesLike(mean));
  norm.bias.assign(tf.zerosLike(mean));
  return { mean, spread: tf.sqrt(tf.add(variance, norm.eps)) };
}

/**
 * Makes a hidden layer carry the outputs of `weight`, and gives the weight that reads them back. Its units come in opposite
 * pairs, as `f(x) - f(-x) = x` for ReLU and GELU. Each pair holds a little of every output, so dropout takes none away whole.
 */
function spreadOver(hidden: Linear, weight: tf.Tensor): tf.Tensor {
  const [pairs, [nOut]] = [Math.floor(hidden.nOut / 2), weight.shape];
  // The columns of a Hartley transform are orthonormal.
  const mix = range(hidden.nOut).map((unit) =>
    range(nOut).map((output) => {
      const angle = (2 * Math.PI * (unit % pairs) * output) / pairs;
      const sign = unit < pairs ? 1 : unit < 2 * pairs ? -1 : 0;
      return (sign * (Math.cos(angle) + Math.sin(angle))) / Math.sqrt(pairs);
    }),
  );
  const mixed = tf.matMul(mix, weight);
  // The size that Kaiming's initialization gives.
  const size = Math.sqrt(tf.sum(tf.square(mixed)).dataSync()[0] / (2 * hidden.nOut)) || 1;
  hidden.weight.assign(tf.div(mixed, size));
  hidden.bias?.assign(tf.zeros([hidden.nOut]));
  return tf.mul(tf.transpose(mix), size);
}

/** Faint weights need a huge shift, which further training would trip over. So they grow, and the norm's output shrinks. */
function addBiasThrough(norm: BatchNorm, last: Linear, map: LinearMap): void {
  const shift = shiftThatAdds(map);
  const excess = Math.max(1, tf.max(tf.abs(shift)).dataSync()[0]);
  norm.weight.assign(tf.div(norm.weight.value, excess));
  norm.bias.assign(tf.div(shift, excess));
  last.weight.assign(tf.mul(map.weight, excess));
}

/** The least shift of the input that stands in for the bias, by Kaczmarz's method: each output in turn is put right. */
function shiftThatAdds(map: LinearMap): tf.Tensor {
  const [weight, bias] = [toHostArray(map.weight), map.bias.dataSync()];
  const rows = range(bias.length).map((output) => rowOf(weight, output).data as Float32Array);
  const shift = new Float32Array(weight.shape[1]);
  for (let sweep = 0; sweep < SWEEPS; sweep++)
    rows.forEach((row, output) => addScaled(shift, (bias[output] - dot(row, shift)) / (dot(row, row) || 1), row));
  return tf.tensor(shift);
}
