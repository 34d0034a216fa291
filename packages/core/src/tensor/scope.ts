import { alias } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { entriesOf } from '../support/containers.js';
import { OnecycleError } from '../support/errors.js';

/**
 * Runs `body` and frees every tensor that it made, but for those that it returns: alone, or in arrays, maps and plain
 * objects. `body` must be synchronous, as a scope held across an `await` would free the tensors of other tasks.
 */
export function tidy<Result>(body: () => Result): Result {
  let result: Result | undefined;
  // Left to itself, tfjs would search the result through every element of every typed array, and miss maps.
  tf.tidy(() => {
    result = body();
    if (result === undefined || isTensor(result)) return result as tf.Tensor | undefined;
    return tensorsIn(result, new Set());
  });
  if (result instanceof Promise) {
    result.catch(() => undefined);
    throw new OnecycleError(
      'BAD_OPTION',
      'tidy cannot take an async function. Await what you need first, and then call tidy.',
    );
  }
  return result as Result;
}

export const isTensor = (value: unknown): boolean => typeof value === 'object' && value !== null && 'dataId' in value;

function tensorsIn(value: unknown, seen: Set<unknown>): tf.Tensor[] {
  if (isTensor(value)) return [value as tf.Tensor];
  const entries = seen.has(value) ? undefined : entriesOf(value);
  return entries?.flatMap(([, member]) => tensorsIn(member, seen.add(value))) ?? [];
}

/** A second handle on a tensor's data that outlives every scope, until it is disposed. Nothing is copied. */
export function retain(tensor: tf.Tensor): tf.Tensor {
  return tf.keep(alias(tensor));
}
