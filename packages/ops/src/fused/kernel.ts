import * as tf from '@tensorflow/tfjs-core';
import { withoutAbsent, withoutTape } from '../autodiff/recording.js';
import { fusedKernelName, type FusedKernelName, type FusedKernels } from '../contract.js';

type Signature<Name extends FusedKernelName> = FusedKernels<tf.Tensor>[Name];

export type Kernel<Name extends FusedKernelName> = (
  inputs: Signature<Name>['inputs'],
  attrs: Signature<Name>['attrs'],
) => Signature<Name>['outputs'];

/** A function that runs the current backend's kernel of this name, or else `plain`. The tape sees neither. */
export function fusedKernel<Name extends FusedKernelName>(name: Name, plain: Kernel<Name>): Kernel<Name> {
  const kernelName = fusedKernelName(name);
  return (inputs, attrs) =>
    withoutTape(() => {
      const own = tf.getKernel(kernelName, tf.getBackend()) as tf.KernelConfig | undefined;
      if (!own) return tf.tidy(() => plain(inputs, attrs));
      const outputs = tf.engine().runKernel(kernelName, withoutAbsent(inputs), attrs as tf.NamedAttrMap);
      return (Array.isArray(outputs) ? outputs : [outputs]) as Signature<Name>['outputs'];
    });
}
