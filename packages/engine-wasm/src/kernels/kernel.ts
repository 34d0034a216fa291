import { fusedKernelName, type FusedKernelName, type FusedKernels } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';

export interface Kernel {
  readonly name: string;
  readonly run: tf.KernelFunc;
}

/** A kernel that is written on tensors, and may call other ops. Whatever it does not return is freed. */
export function kernel(name: string, body: (inputs: never, attrs: never) => tf.Tensor | tf.Tensor[]): Kernel {
  return { name, run: ({ inputs, attrs }) => tf.tidy(() => body(inputs as never, attrs as never)) };
}

type Signature<Name extends FusedKernelName> = FusedKernels<tf.Tensor>[Name];

export function fusedKernel<Name extends FusedKernelName>(
  name: Name,
  body: (inputs: Signature<Name>['inputs'], attrs: Signature<Name>['attrs']) => Signature<Name>['outputs'],
): Kernel {
  return kernel(fusedKernelName(name), (inputs, attrs) => body(inputs, attrs) as tf.Tensor[]);
}

/** The sizes of all axes, which tfjs types as a union of short tuples. */
export function shapeOf(tensor: tf.Tensor): number[] {
  return tensor.shape;
}
