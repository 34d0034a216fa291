import * as tf from '@tensorflow/tfjs-core';
import { backend } from './heap.js';

/** Runs a kernel once its inputs are on the heap, each stored as the type that it claims to be. */
export function withLocalInputs(call: Parameters<tf.KernelFunc>[0], run: tf.KernelFunc): ReturnType<tf.KernelFunc> {
  const wasm = backend();
  for (const [name, input] of Object.entries(call.inputs)) {
    // Reading an entry moves a tensor here from another backend. That allocates, so it must precede any view.
    if (!input || wasm.dataIdMap.get(input.dataId).dtype === input.dtype) continue;
    // tfjs-backend-cpu casts by relabelling, so that one buffer may serve tensors of two types.
    const converted = tf.tensor(wasm.readSync(input.dataId), input.shape, input.dtype);
    const inputs = Object.assign(Array.isArray(call.inputs) ? [] : {}, call.inputs, { [name]: converted });
    try {
      return withLocalInputs({ ...call, inputs }, run);
    } finally {
      converted.dispose();
    }
  }
  return run(call);
}
