import * as tf from '@tensorflow/tfjs-core';
import { asInts, type CpuBackend } from '../backend.js';
import { tfjsKernel, type Kernel, type UnaryInputs } from './kernel.js';

export const fillKernels: readonly Kernel[] = [
  tfjsKernel(
    tf.Fill,
    (backend, _inputs, { shape, value, dtype }: Omit<tf.FillAttrs, 'dtype'> & Partial<tf.FillAttrs>) =>
      typeof value === 'number' ? fill(backend, shape, dtype ?? 'float32', value) : undefined,
  ),
  tfjsKernel(tf.ZerosLike, (backend, { x }: UnaryInputs) => fill(backend, x.shape, x.dtype, 0)),
  tfjsKernel(tf.OnesLike, (backend, { x }: UnaryInputs) => fill(backend, x.shape, x.dtype, 1)),

  // tfjs-backend-cpu would only relabel the tensor, and leave its values in an array of the old type.
  tfjsKernel(tf.Cast, (backend, { x }: UnaryInputs, { dtype }: tf.CastAttrs) => {
    if (dtype === x.dtype || x.dtype === 'string' || x.dtype === 'complex64') return undefined;
    if (dtype === 'float32') return backend.compute(x.shape, (y) => y.set(backend.numbers(x)));
    if (dtype === 'int32') return backend.computeBits(x.shape, dtype, (y) => asInts(y).set(backend.numbers(x)));
    return undefined;
  }),
];

function fill(backend: CpuBackend, shape: number[], dtype: tf.DataType, value: number): tf.TensorInfo | undefined {
  return dtype === 'float32' ? backend.compute(shape, (y) => y.fill(value)) : undefined;
}
