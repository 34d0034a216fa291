import type { GeluAttrs } from '@onecycle/ops';
import type * as tf from '@tensorflow/tfjs-core';
import type { CpuBackend } from '../backend.js';
import { fusedKernel, type Kernel } from './kernel.js';

function run(
  backend: CpuBackend,
  { x, dy }: { x: tf.TensorInfo; dy?: tf.TensorInfo },
  attrs: GeluAttrs,
): tf.TensorInfo {
  return backend.compute(x.shape, (result) =>
    backend.addon.gelu(result.length, attrs.approximate === 'tanh', backend.floats(x), backend.floats(dy), result),
  );
}

export const geluKernels: readonly Kernel[] = [fusedKernel('Gelu', run), fusedKernel('GeluGrad', run)];
