import { fusedKernelName, type FusedKernelName, type FusedKernels } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';

/** tfjs-node-gpu's kernels look their backend up by this name. */
export const BACKEND_NAME = 'tensorflow';

export type Signature<Name extends FusedKernelName> = FusedKernels<tf.Tensor>[Name];

/** A kernel of the contract. Whatever `run` makes and does not return is freed. */
export function fused<Name extends FusedKernelName>(
  name: Name,
  run: (inputs: Signature<Name>['inputs'], attrs: Signature<Name>['attrs']) => Signature<Name>['outputs'],
): tf.KernelConfig {
  return {
    kernelName: fusedKernelName(name),
    backendName: BACKEND_NAME,
    kernelFunc: ({ inputs, attrs }) =>
      tf.tidy(() => run(inputs as Signature<Name>['inputs'], attrs as Signature<Name>['attrs']) as tf.Tensor[]),
  };
}

export function sizesOf(tensor: tf.Tensor): number[] {
  return tensor.shape;
}

export function shapeTensor(shape: readonly number[]): tf.Tensor {
  return tf.tensor1d([...shape], 'int32');
}
