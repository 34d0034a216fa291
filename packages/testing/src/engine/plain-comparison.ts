/** Compares an engine with tfjs's JavaScript backend, on which every fused op runs its plain definition. */
import * as tf from '@tensorflow/tfjs-core';
import { expect } from 'vitest';

/** For one float32 element, relative to the largest in its tensor. */
const TOLERANCE = 2e-5;

/** Makes its own inputs, so that it can run on any backend. */
export type Computation = () => tf.Tensor | (tf.Tensor | undefined)[];

interface Result {
  readonly shape?: number[];
  readonly dtype?: tf.DataType;
  readonly values: number[];
}

export async function onPlainBackend<R>(body: () => R): Promise<R> {
  const engine = tf.getBackend();
  await import('@tensorflow/tfjs-backend-cpu');
  await tf.setBackend('cpu');
  // Quiets the advice to install tfjs-node.
  Object.assign(tf.backend(), { firstUse: false });
  try {
    return body();
  } finally {
    await tf.setBackend(engine);
  }
}

export function resultsOf(compute: Computation): Result[] {
  let results: Result[] = [];
  tf.tidy(() => {
    const tensors = [compute()].flat();
    results = tensors.map((y) => ({ shape: y?.shape, dtype: y?.dtype, values: Array.from(y?.dataSync() ?? []) }));
  });
  return results;
}

/** Shapes, types, integers, booleans, infinities and NaN must be equal, and other floats close. */
export async function expectPlainResults(compute: Computation): Promise<void> {
  const expected = await onPlainBackend(() => resultsOf(compute));
  const actual = resultsOf(compute);
  const outline = ({ shape, dtype }: Result): object => ({ shape, dtype });
  expect(actual.map(outline)).toEqual(expected.map(outline));
  expected.forEach(({ dtype, values }, output) => {
    const largest = values.filter(Number.isFinite).reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    const allowed = dtype === 'float32' ? TOLERANCE * largest : 0;
    const misses = actual[output].values
      .map((got, at) => ({ at, got, wanted: values[at] }))
      .filter(({ got, wanted }) => !Object.is(got, wanted) && !(Math.abs(got - wanted) <= allowed));
    expect(misses.slice(0, 3), `the first wrong elements of output ${output}`).toEqual([]);
  });
}
