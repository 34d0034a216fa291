import { fusedKernelName, type FusedKernelName, type FusedKernels } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import type { CpuBackend } from '../backend.js';

type Outputs = tf.TensorInfo | tf.TensorInfo[];

export interface Kernel {
  readonly name: string;
  /** Gives `undefined` to leave a call to tfjs-backend-cpu. */
  readonly run: (backend: CpuBackend, inputs: unknown, attrs: unknown) => Outputs | undefined;
}

export type Inputs<Name extends FusedKernelName> = FusedKernels<tf.TensorInfo>[Name]['inputs'];

/** One of the kernels in the contract of `@onecycle/ops`. */
export function fusedKernel<Name extends FusedKernelName>(
  name: Name,
  run: (backend: CpuBackend, inputs: Inputs<Name>, attrs: FusedKernels<tf.TensorInfo>[Name]['attrs']) => Outputs,
): Kernel {
  return { name: fusedKernelName(name), run: run as Kernel['run'] };
}

/** One of tfjs's own kernels, whose inputs and attributes `run` declares. */
export function tfjsKernel(
  name: string,
  run: (backend: CpuBackend, inputs: never, attrs: never) => Outputs | undefined,
): Kernel {
  return { name, run: run as Kernel['run'] };
}

/** The input of most of tfjs's kernels. */
export interface UnaryInputs {
  readonly x: tf.TensorInfo;
}

export interface BinaryInputs {
  readonly a: tf.TensorInfo;
  readonly b: tf.TensorInfo;
}

export function sizeOf({ shape }: tf.TensorInfo): number {
  return tf.util.sizeFromShape(shape);
}

/** Other types and empty tensors are rare enough to leave to tfjs-backend-cpu. */
export function hasFloats(tensor: tf.TensorInfo): boolean {
  return tensor.dtype === 'float32' && sizeOf(tensor) > 0;
}
