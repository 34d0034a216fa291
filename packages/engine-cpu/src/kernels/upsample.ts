import { fusedKernel, type Kernel } from './kernel.js';
import { imageSize } from './windows.js';

export const upsampleKernels: readonly Kernel[] = [
  fusedKernel('Rectify', (backend, { x, residual }) =>
    backend.compute(x.shape, (y) => backend.addon.rectify(y.length, backend.floats(x), backend.floats(residual), y)),
  ),

  fusedKernel('RectifyGrad', (backend, { y, dy }) =>
    backend.compute(y.shape, (dx) => backend.addon.rectifyGrad(dx.length, backend.floats(y), backend.floats(dy), dx)),
  ),

  fusedKernel('PixelShuffle', (backend, { x, skip }, { scale, size, relu }) => {
    const [images, channels, skipChannels] = [x.shape[0], x.shape[3] / scale ** 2, skip?.shape[3] ?? 0];
    const shape = [images, ...imageSize(x), ...size, scale, channels, skipChannels, relu] as const;
    return backend.compute([images, ...size, channels + skipChannels], (y) =>
      backend.addon.pixelShuffle(...shape, backend.floats(x), backend.floats(skip), y),
    );
  }),

  fusedKernel('PixelShuffleGrad', (backend, { y, dy }, { scale, relu, channels, inputSize }) => {
    const [images, , , depth] = y.shape;
    const shape = [images, ...inputSize, ...imageSize(y), scale, channels, depth - channels, relu] as const;
    return backend.compute([images, ...inputSize, channels * scale ** 2], (dx) =>
      backend.addon.pixelShuffleGrad(...shape, backend.floats(y), backend.floats(dy), dx),
    );
  }),
];
