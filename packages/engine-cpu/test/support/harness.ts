import { withTape } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import fc from 'fast-check';
import { beforeAll, describe, expect } from 'vitest';
import { instructionSets, type InstructionSet } from '../../src/addon.js';
import { configure, engine } from '../../src/index.js';
import { loadAddon } from '../../src/loader.js';

export const supportedSets = instructionSets.slice(0, loadAddon().bestInstructionSet() + 1);

export async function activate(instructionSet?: InstructionSet) {
  configure({ instructionSet });
  return engine.activate();
}

/** Tests that start with the engine active. */
export function describeEngine(title: string, tests: () => void) {
  describe(title, () => {
    beforeAll(() => activate());
    tests();
  });
}

/** A seeded check, so that every run tries the same cases. */
export async function forAll<T>(cases: fc.Arbitrary<T>, numRuns: number, check: (value: T) => Promise<void> | void) {
  await fc.assert(
    fc.asyncProperty(cases, async (value) => check(value)),
    { seed: 20_240_611, numRuns, endOnFailure: true },
  );
}

export const upTo = (max: number) => fc.integer({ min: 1, max });

/** Repeatable values between -1 and 1. */
export function noise(count: number, seed = 1): Float32Array {
  let state = Math.imul(seed + count, 0x9e3779b1) | 1;
  return new Float32Array(count).map(() => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state / 2 ** 31;
  });
}

export const noiseTensor = (shape: number[], seed = 1) => tf.tensor(noise(tf.util.sizeFromShape(shape), seed), shape);

/** An op's result, then its gradient for each input, under a repeatable dy. */
export function withGradients(inputs: tf.Tensor[], op: (...inputs: tf.Tensor[]) => tf.Tensor): tf.Tensor[] {
  return withTape((tape) => {
    const y = op(...inputs);
    return [y, ...(tape.gradients(tf.sum(tf.mul(y, noiseTensor(y.shape, 99))), inputs) as tf.Tensor[])];
  });
}

type Compute = () => tf.Tensor | tf.Tensor[];

export interface Result {
  shape: number[];
  dtype: string;
  values: tf.TypedArray;
}

export function resultsOf(compute: Compute): Result[] {
  let results: Result[] = [];
  tf.tidy(() => {
    results = [compute()]
      .flat()
      .map((tensor) => ({ shape: tensor.shape, dtype: tensor.dtype, values: tensor.dataSync() }));
  });
  return results;
}

/** Leaves NaN where the next results will lie, so that a value that a kernel fails to write cannot pass. */
function soilPool(results: Result[]) {
  tf.fill([results.reduce((sum, { values }) => sum + values.length + 16, 0)], NaN).dispose();
}

/** How far a value may be from the expected one: `relative · |expected| + absolute`. */
export interface Tolerance {
  relative?: number;
  absolute?: number;
}

/** For float32 sums of this many products of values up to 1: a few roundings at the size of a typical partial sum. */
export const sumTolerance = (terms: number): Tolerance => ({ relative: 1e-6, absolute: 2e-6 * Math.sqrt(terms + 1) });

export function expectClose(
  actual: Result[],
  expected: Result[],
  { relative = 0, absolute = 0 }: Tolerance,
  label = '',
) {
  const outline = (results: Result[]) => results.map(({ shape, dtype, values }) => [shape, dtype, values.length]);
  expect(outline(actual), label).toEqual(outline(expected));
  expected.forEach(({ values }, output) => {
    for (let i = 0; i < values.length; i++) {
      const [got, wanted] = [actual[output].values[i], values[i]];
      if (got === wanted || Object.is(got, wanted)) continue;
      if (Number.isFinite(wanted) && Math.abs(got - wanted) <= absolute + relative * Math.abs(wanted)) continue;
      expect.fail(`${label}: output ${output} has ${got} at ${i}, and not ${wanted}`);
    }
  });
}

/** Runs on every instruction set at 1, 2 and 3 threads. */
export function expectEverywhere(compute: Compute, expected: Result[], tolerance: Tolerance = {}) {
  for (const threads of [1, 2, 3]) {
    for (const instructionSet of supportedSets) {
      configure({ instructionSet, threads });
      soilPool(expected);
      expectClose(resultsOf(compute), expected, tolerance, `${instructionSet} at ${threads} threads`);
    }
  }
}

/** The reference is tfjs-backend-cpu, on which the fused ops run their plain definitions. */
export async function expectSameAsPlain(compute: Compute, tolerance: Tolerance = {}) {
  await tf.setBackend('cpu');
  try {
    const expected = resultsOf(compute);
    await engine.activate();
    expectEverywhere(compute, expected, tolerance);
  } finally {
    await engine.activate();
  }
}
