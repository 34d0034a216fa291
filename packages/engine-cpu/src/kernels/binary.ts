import * as tf from '@tensorflow/tfjs-core';
import { binaryOps, comparisonOps, maxRank } from '../addon.js';
import { hasFloats, tfjsKernel, type BinaryInputs, type Kernel } from './kernel.js';
import { broadcastSteps, layoutOf } from './layout.js';

export const binaryKernels: readonly Kernel[] = binaryOps.map((name, op) => {
  const compares = comparisonOps.some((comparison) => comparison === name);
  return tfjsKernel(name, (backend, { a, b }: BinaryInputs) => {
    const rank = Math.max(a.shape.length, b.shape.length);
    if (!hasFloats(a) || !hasFloats(b) || rank > maxRank) return undefined;
    const shape = tf.backend_util.assertAndGetBroadcastShape(a.shape, b.shape);
    const layout = layoutOf(shape, broadcastSteps(a.shape, rank), broadcastSteps(b.shape, rank));
    const combine = (y: Float32Array): void =>
      backend.addon.binary(op, ...layout, backend.floats(a), backend.floats(b), y);
    if (!compares) return backend.compute(shape, combine);
    return backend.borrow(tf.util.sizeFromShape(shape), (indicators) => {
      combine(indicators);
      return backend.makeTensorInfo(shape, 'bool', new Uint8Array(indicators));
    });
  });
});
