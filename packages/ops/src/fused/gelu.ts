import * as tf from '@tensorflow/tfjs-core';
import { differentiable } from '../autodiff/recording.js';
import { checkChoice, checkFloats } from '../checks.js';
import type { GeluAttrs } from '../contract.js';
import { fusedKernel } from './kernel.js';

/** The options of `gelu`. */
export type GeluOptions = Partial<GeluAttrs>;

const TANH_SLOPE = Math.sqrt(2 / Math.PI);
const TANH_CUBIC = 0.044715;

/** `x * Φ(x)`, with the normal distribution's own Φ unless `approximate` is `tanh`, as in GPT-2. */
export function gelu(x: tf.Tensor, { approximate = 'none' }: GeluOptions = {}): tf.Tensor {
  checkFloats('gelu', { x });
  checkChoice('gelu', 'approximate', approximate, ['none', 'tanh']);
  const [y] = geluKernel({ x }, { approximate });
  return differentiable('gelu', y, {
    inputs: { x },
    save: { x },
    gradient: (dy, { x }) => ({ x: () => geluGrad({ x, dy }, { approximate })[0] }),
  });
}

const geluKernel = fusedKernel('Gelu', ({ x }, attrs) => [tf.mul(x, phi(x, attrs))]);

const geluGrad = fusedKernel('GeluGrad', ({ x, dy }, attrs) => {
  const [share, square] = [phi(x, attrs), tf.square(x)];
  const density =
    attrs.approximate === 'tanh'
      ? tf.mul(tf.mul(share, phi(tf.neg(x), attrs)), tf.mul(tf.add(tf.mul(square, 3 * TANH_CUBIC), 1), 2 * TANH_SLOPE))
      : tf.mul(tf.exp(tf.mul(square, -0.5)), 1 / Math.sqrt(2 * Math.PI));
  return [tf.mul(dy, tf.add(share, tf.mul(x, density)))];
});

function phi(x: tf.Tensor, { approximate }: GeluAttrs): tf.Tensor {
  if (approximate === 'none') return tf.mul(tf.add(tf.erf(tf.mul(x, Math.SQRT1_2)), 1), 0.5);
  // Equal to (1 + tanh(u)) / 2. TensorFlow's tanh is too coarse near ±1 for the gradient.
  return tf.sigmoid(tf.mul(tf.mul(x, 2 * TANH_SLOPE), tf.add(tf.mul(tf.square(x), TANH_CUBIC), 1)));
}
