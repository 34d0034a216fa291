/** Runs tfjs-backend-cpu's kernels on copies of wasm tensors. */
import { MathBackendCPU } from '@tensorflow/tfjs-backend-cpu';
import * as tf from '@tensorflow/tfjs-core';
import { backend } from '../heap.js';

/** Lives for one call, so that the garbage collector frees whatever the kernel leaves in it. */
class Scratch extends MathBackendCPU {
  /** Leaves out the advice to install tfjs-node. */
  override write(values: tf.backend_util.BackendValues, shape: number[], dtype: tf.DataType): object {
    const dataId = {};
    this.move(dataId, values, shape, dtype, 1);
    return dataId;
  }
}

export function runInJavaScript(
  name: string,
  { inputs, attrs }: Parameters<tf.KernelFunc>[0],
): ReturnType<tf.KernelFunc> {
  const scratch = new Scratch();
  // Some kernels take a list of inputs, and others a record.
  const copies = (Array.isArray(inputs) ? [] : {}) as tf.NamedTensorInfoMap;
  for (const [key, input] of Object.entries(inputs)) if (input) copies[key] = copy(input, backend(), scratch);
  // A few kernels wrap their results in tensors, which tfjs then tracks.
  let results: ReturnType<tf.KernelFunc> = [];
  tf.tidy(() => {
    const outputs = tf.getKernel(name, 'cpu').kernelFunc({ inputs: copies, attrs, backend: scratch });
    const copyBack = (output: tf.TensorInfo): tf.TensorInfo => copy(output, scratch, backend());
    results = Array.isArray(outputs) ? outputs.map(copyBack) : copyBack(outputs);
  });
  return results;
}

function copy({ dataId, shape, dtype }: tf.TensorInfo, from: tf.KernelBackend, to: tf.KernelBackend): tf.TensorInfo {
  return { dataId: to.write(from.readSync(dataId), shape, dtype), shape, dtype };
}
