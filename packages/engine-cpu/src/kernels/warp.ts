import type { Pair, WarpAttrs } from '@onecycle/ops';
import { interpolations, padModes, type WarpGrid } from '../addon.js';
import { fusedKernel, type Kernel } from './kernel.js';
import { imageSize } from './windows.js';

export const warpKernels: readonly Kernel[] = [
  fusedKernel('Warp', (backend, { x, matrices }, attrs) => {
    const grid = warpGrid(x.shape, attrs.size, attrs, backend.floats(matrices));
    return backend.compute([x.shape[0], ...attrs.size, x.shape[3]], (y) =>
      backend.addon.warp(...grid, backend.floats(x), y),
    );
  }),

  fusedKernel('WarpGrad', (backend, { dy, matrices }, attrs) => {
    const xShape = [dy.shape[0], ...attrs.inputSize, dy.shape[3]];
    const grid = warpGrid(xShape, imageSize(dy), attrs, backend.floats(matrices));
    return backend.compute(xShape, (dx) => backend.addon.warpGrad(...grid, dx, backend.floats(dy)));
  }),
];

function warpGrid(
  [images, height, width, channels]: number[],
  size: Pair,
  attrs: WarpAttrs,
  matrices: Float32Array,
): WarpGrid {
  const interpolation = interpolations.indexOf(attrs.interpolation);
  const padMode = padModes.indexOf(attrs.padMode);
  return [images, channels, height, width, ...size, interpolation, padMode, attrs.alignCorners, matrices];
}
