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

  /** Keeps tfjs's engine from tracking the result as a tensor. */
  override makeOutput<T extends tf.Tensor>(
    values: tf.backend_util.BackendValues,
    shape: number[],
    dtype: tf.DataType,
  ): T {
    return this.makeTensorInfo(shape, dtype, values) as T;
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
  const outputs = tf.getKernel(name, 'cpu').kernelFunc({ inputs: copies, attrs, backend: scratch });
  const copyBack = (output: tf.TensorInfo): tf.TensorInfo => copy(output, scratch, backend());
  return Array.isArray(outputs) ? outputs.map(copyBack) : copyBack(outputs);
}

function copy({ dataId, shape, dtype }: tf.TensorInfo, from: tf.KernelBackend, to: tf.KernelBackend): tf.TensorInfo {
  return { dataId: to.write(from.readSync(dataId), shape, dtype), shape, dtype };
}
