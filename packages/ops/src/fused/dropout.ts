import * as tf from '@tensorflow/tfjs-core';
import { differentiable } from '../autodiff/recording.js';
import { badOption, checkFloats } from '../checks.js';
import { fusedKernel } from './kernel.js';

/** The options of `dropout`. */
export interface DropoutOptions {
  /** The chance that an element is dropped: at least 0, and below 1. */
  readonly p: number;
  /** An integer, of which the low 32 bits count. One seed gives one mask, on every engine. */
  readonly seed: number;
}

/** Zeroes elements at random, and scales the others by `1 / (1 - p)`. */
export function dropout(x: tf.Tensor, { p, seed }: DropoutOptions): tf.Tensor {
  checkFloats('dropout', { x });
  if (!(p >= 0 && p < 1)) throw badOption('dropout', 'p', p, 'at least 0, and below 1');
  if (!Number.isInteger(seed)) throw badOption('dropout', 'seed', seed, 'an integer');
  if (p === 0) return tf.clone(x);
  const attrs = { p, seed: seed >>> 0 };
  const [y] = dropoutKernel({ x }, attrs);
  return differentiable('dropout', y, {
    inputs: { x },
    gradient: (dy) => ({ x: () => dropoutKernel({ x: dy }, attrs)[0] }),
  });
}

const dropoutKernel = fusedKernel('Dropout', ({ x }, { p, seed }) => {
  const threshold = Math.floor(p * 2 ** 32);
  const isKept = new Uint8Array(x.size).map((_, index) => Number(mix(mix(index) ^ seed) >= threshold));
  return [tf.where(tf.tensor(isKept, x.shape, 'bool'), tf.mul(x, 1 / (1 - p)), 0)];
});

/** The contract's hash, in JavaScript because tfjs has no unsigned arithmetic. */
function mix(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return (bits ^ (bits >>> 16)) >>> 0;
}
