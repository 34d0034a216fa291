/** Seeded test data. `tooling/reference/ops.py` has the same formula. */
import * as tf from '@tensorflow/tfjs-core';

function mix(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return bits ^ (bits >>> 16);
}

/** Even over [-1, 1), and exact in float32. */
export function noise(index: number, seed: number): number {
  return (mix(mix(index) ^ seed) >>> 8) / 2 ** 23 - 1;
}

export interface TensorSpec {
  shape: number[];
  /** Without them, the values are `shift + scale * noise`. */
  values?: number[];
  scale?: number;
  shift?: number;
  /** Rounds down, which makes ties. */
  whole?: boolean;
  dtype?: 'int32';
}

export function makeTensor({ shape, values, scale = 1, shift = 0, whole, dtype }: TensorSpec, seed: number): tf.Tensor {
  values ??= Array.from({ length: tf.util.sizeFromShape(shape) }, (_, index) => shift + scale * noise(index, seed));
  return tf.tensor(whole ? values.map(Math.floor) : values, shape, dtype ?? 'float32');
}

export function random(shape: number[], seed = 0): tf.Tensor {
  return makeTensor({ shape }, seed);
}

export function ints(values: tf.TensorLike): tf.Tensor {
  return tf.tensor(values, undefined, 'int32');
}
