import * as tf from '@tensorflow/tfjs-core';
import { expect, it } from 'vitest';

export const ints = (values) => tf.tensor(values, undefined, 'int32');
export const random = (shape, seed = 0) => tf.randomUniform(shape, -1, 1, 'float32', seed + 1);

/** A test in a scope of its own, which nothing may outlive. */
export function itTidily(name, body) {
  const live = () => [tf.memory().numTensors, tf.backend().numDataIds()];
  it(name, () => {
    const before = live();
    tf.tidy(() => void body());
    expect(live()).toEqual(before);
  });
}
