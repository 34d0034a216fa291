import * as tf from '@tensorflow/tfjs-core';

/**
 * Runs `body` and frees every tensor that it made, but for those in its result.
 * `body` must be synchronous: a scope held across an `await` would free the tensors of other tasks.
 */
export function tidy<Result>(body: () => Result): Result {
  return tf.tidy(body as () => tf.TensorContainer) as Result;
}

/** `tidy` for a result that holds no tensors. tfjs would search it for some, through every element of every array. */
export function tidyAll<Result>(body: () => Result): Result {
  let result: Result | undefined;
  tf.tidy(() => void (result = body()));
  return result as Result;
}

/** A second handle on a tensor's data that outlives every scope, until it is disposed. Nothing is copied. */
export function retain(tensor: tf.Tensor): tf.Tensor {
  return tf.keep(tf.clone(tensor));
}
