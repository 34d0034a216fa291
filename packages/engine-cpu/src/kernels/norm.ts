import type { BatchNormAttrs } from '@onecycle/ops';
import type * as tf from '@tensorflow/tfjs-core';
import type { NormInput } from '../addon.js';
import type { CpuBackend } from '../backend.js';
import { fusedKernel, sizeOf, type Inputs, type Kernel } from './kernel.js';

export const normKernels: readonly Kernel[] = [
  fusedKernel('BatchNorm', (backend, inputs, attrs) => {
    const { x, scale, offset, residual } = inputs;
    return backend.computeAll([x.shape, scale.shape, scale.shape], (y, mean, variance) => {
      backend.addon.moments(...rowsAndChannels(x), backend.floats(x), mean, variance);
      const input = normInput(backend, inputs, attrs, mean, variance);
      backend.addon.normalize(...input, backend.floats(offset), backend.floats(residual), y);
    });
  }),

  fusedKernel('FixedBatchNorm', (backend, inputs, attrs) => {
    const { x, offset, mean, variance, residual } = inputs;
    const input = normInput(backend, inputs, attrs, backend.floats(mean), backend.floats(variance));
    return backend.compute(x.shape, (y) =>
      backend.addon.normalize(...input, backend.floats(offset), backend.floats(residual), y),
    );
  }),

  fusedKernel('BatchNormGrad', (backend, inputs, attrs) => {
    const { x, y, dy, scale, mean, variance } = inputs;
    const input = normInput(backend, inputs, attrs, backend.floats(mean), backend.floats(variance));
    // With no ReLU in between, the residual's gradient is dy itself.
    const sharesDy = attrs.residual && !attrs.relu;
    const shapes = [x.shape, scale.shape, scale.shape, ...(attrs.residual && !sharesDy ? [x.shape] : [])];
    const outputs = backend.computeAll(shapes, (dx, dScale, dOffset, dResidual?: Float32Array) =>
      backend.addon.normalizeGrad(
        ...input,
        attrs.fixed,
        backend.floats(y),
        backend.floats(dy),
        dx,
        dScale,
        dOffset,
        dResidual,
      ),
    );
    return sharesDy ? [...outputs, backend.share(dy, x.shape)] : outputs;
  }),
];

function rowsAndChannels(x: tf.TensorInfo): [rows: number, channels: number] {
  const channels = x.shape[x.shape.length - 1];
  return [sizeOf(x) / channels, channels];
}

function normInput(
  backend: CpuBackend,
  { x, scale }: Pick<Inputs<'BatchNorm'>, 'x' | 'scale'>,
  { eps, relu }: BatchNormAttrs,
  mean: Float32Array,
  variance: Float32Array,
): NormInput {
  return [...rowsAndChannels(x), eps, relu, backend.floats(x), backend.floats(scale), mean, variance];
}
