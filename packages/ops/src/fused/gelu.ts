import * as tf from '@tensorflow/tfjs-core';
import { checkFloats } from '../checks.js';

/** `x * Φ(x)`, with the normal distribution's own Φ and not its tanh approximation. */
export function gelu(x: tf.Tensor): tf.Tensor {
  checkFloats('gelu', { x });
  return tf.tidy(() => tf.mul(tf.mul(x, 0.5), tf.add(tf.erf(tf.mul(x, Math.SQRT1_2)), 1)));
}
