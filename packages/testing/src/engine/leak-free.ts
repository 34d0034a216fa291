import * as tf from '@tensorflow/tfjs-core';
import { expect, it } from 'vitest';

function liveCounts(): Record<'tensors' | 'buffers', number> {
  return { tensors: tf.memory().numTensors, buffers: tf.backend().numDataIds() };
}

/** A test that runs in a scope of its own, and must leave no tensor and no buffer behind. */
export function itTidily(name: string, body: () => void): void {
  it(name, () => {
    const before = liveCounts();
    tf.tidy(() => {
      body();
    });
    expect(liveCounts()).toEqual(before);
  });
}
