/** The current backend's memory, for kernels that are loops in JavaScript. */
import * as tf from '@tensorflow/tfjs-core';
import { WasmBackend } from './backend.js';

export function backend(): WasmBackend {
  const current = tf.backend();
  if (current instanceof WasmBackend) return current;
  throw new Error(`A kernel of the wasm engine was called on the backend ${tf.getBackend()}.`);
}

/** A float32 tensor, all of whose values are yet to be written. */
export function blank(shape: number[]): tf.Tensor {
  return tf.engine().makeTensorFromTensorInfo(backend().makeOutput(shape, 'float32'));
}

/** A tensor's values in place. Any allocation may grow the heap and empty the view, so allocate first. */
export function floats(tensor: tf.Tensor): Float32Array {
  return backend().typedArrayFromHeap(tensor) as Float32Array;
}

/** The same for an int32 tensor. */
export function ints(tensor: tf.Tensor): Int32Array {
  return backend().typedArrayFromHeap(tensor) as Int32Array;
}
