/** A tensor of any size as 61 numbers. `tooling/reference/ops.py` has the same formula. */
import type { Tensor } from '@tensorflow/tfjs-core';
import { expect } from 'vitest';
import { noise } from './noise.js';

const BUCKETS = 61;
const SIGN_SEED = 200;

export interface Digest {
  shape: number[];
  rms: number;
  /** Element `i` is added to bucket `i % 61`, with a random sign after the first round. An error in any one shows. */
  sums: number[];
}

/** `tolerance` is for one element, relative to the root mean square. Rounding errors add up in quadrature. */
export function expectDigest(name: string, actual: Tensor | undefined, expected: Digest, tolerance: number): void {
  expect(actual?.shape, `shape of ${name}`).toEqual(expected.shape);
  const values = actual?.dataSync() ?? new Float32Array();
  const sums = expected.sums.map(() => 0);
  values.forEach((value, index) => {
    sums[index % BUCKETS] += index < BUCKETS || noise(index, SIGN_SEED) >= 0 ? value : -value;
  });
  const worst = Math.max(...sums.map((sum, bucket) => Math.abs(sum - expected.sums[bucket])));
  const unit = expected.rms * Math.sqrt(Math.ceil(values.length / BUCKETS));
  expect(worst && worst / unit, `relative error of ${name}`).toBeLessThanOrEqual(tolerance);
}
