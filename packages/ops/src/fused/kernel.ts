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
      return run(own, withoutAbsent(inputs), attrs as tf.NamedAttrMap) as Signature<Name>['outputs'];
    });
}

/** tfjs's own `runKernel` takes longer than a small kernel, so it serves only where tfjs is to watch the kernel. */
function run(kernel: tf.KernelConfig, inputs: tf.NamedTensorMap, attrs: tf.NamedAttrMap): tf.Tensor[] {
  const engine = tf.engine();
  if (engine.state.profiling || tf.env().getBool('DEBUG'))
    return [engine.runKernel(kernel.kernelName, inputs, attrs)].flat();
  const outputs = kernel.kernelFunc({ inputs, attrs, backend: engine.backend });
  return (Array.isArray(outputs) ? outputs : [outputs]).map((output) =>
    'rank' in output ? (output as tf.Tensor) : engine.makeTensorFromTensorInfo(output),
  );
}
