import type { PoolAttrs } from '@onecycle/ops';
import type * as tf from '@tensorflow/tfjs-core';
import { poolKinds, type PoolShape } from '../addon.js';
import { fusedKernel, type Kernel } from './kernel.js';
import { imageSize, outputSize, windowAxes } from './windows.js';

export const poolKernels: readonly Kernel[] = [
  fusedKernel('Pool2d', (backend, { x }, attrs) =>
    backend.compute([x.shape[0], ...outputSize(imageSize(x), attrs), x.shape[3]], (y) =>
      backend.addon.pool2d(...poolShape(x, attrs), backend.floats(x), y),
    ),
  ),

  fusedKernel('Pool2dGrad', (backend, { x, y, dy }, attrs) =>
    backend.compute(x.shape, (dx) =>
      backend.addon.pool2dGrad(...poolShape(x, attrs), backend.floats(x), backend.floats(y), backend.floats(dy), dx),
    ),
  ),
];

function poolShape(x: tf.TensorInfo, attrs: PoolAttrs): PoolShape {
  return [poolKinds.indexOf(attrs.kind), x.shape[0], x.shape[3], ...windowAxes(imageSize(x), attrs)];
}
