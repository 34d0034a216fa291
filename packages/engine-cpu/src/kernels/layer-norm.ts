import type { LayerNormInput } from '../addon.js';
import type { CpuBackend } from '../backend.js';
import { fusedKernel, type Inputs, type Kernel, sizeOf } from './kernel.js';

export const layerNormKernels: readonly Kernel[] = [
  fusedKernel('LayerNorm', (backend, inputs, { eps }) =>
    backend.compute(inputs.x.shape, (y) =>
      backend.addon.layerNorm(...inputOf(backend, inputs, eps), backend.floats(inputs.offset), y),
    ),
  ),

  fusedKernel('LayerNormGrad', (backend, inputs, { eps }) =>
    backend.computeAll([inputs.x.shape, inputs.scale.shape, inputs.scale.shape], (dx, dScale, dOffset) =>
      backend.addon.layerNormGrad(...inputOf(backend, inputs, eps), backend.floats(inputs.dy), dx, dScale, dOffset),
    ),
  ),
];

function inputOf(backend: CpuBackend, { x, scale }: Omit<Inputs<'LayerNorm'>, 'offset'>, eps: number): LayerNormInput {
  return [sizeOf(x) / sizeOf(scale), sizeOf(scale), eps, backend.floats(x), backend.floats(scale)];
}
