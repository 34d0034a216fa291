import type { ConvAttrs, Pair } from '@onecycle/ops';
import type { ConvShape } from '../addon.js';
import { fusedKernel, type Kernel } from './kernel.js';
import { imageSize, outputSize, windowAxes } from './windows.js';

export const convKernels: readonly Kernel[] = [
  fusedKernel('Conv2d', (backend, { x, filter, bias }, attrs) => {
    const size = outputSize(imageSize(x), { ...attrs, size: filterSize(filter.shape) });
    const shape = convShape(x.shape, filter.shape, attrs);
    return backend.compute([x.shape[0], ...size, filter.shape[3]], (y) =>
      backend.products.conv2d(...shape, backend.floats(x), backend.floats(filter), y, backend.floats(bias)),
    );
  }),

  fusedKernel('Conv2dInputGrad', (backend, { dy, filter }, attrs) => {
    const xShape = [dy.shape[0], ...attrs.inputSize, filter.shape[2] * attrs.groups];
    const shape = convShape(xShape, filter.shape, attrs);
    return backend.compute(xShape, (dx) =>
      backend.products.conv2dInputGrad(...shape, dx, backend.floats(filter), backend.floats(dy)),
    );
  }),

  fusedKernel('Conv2dFilterGrad', (backend, { x, dy }, attrs) => {
    const filterShape = [...attrs.filterSize, x.shape[3] / attrs.groups, dy.shape[3]];
    const shape = convShape(x.shape, filterShape, attrs);
    return backend.compute(filterShape, (dFilter) =>
      backend.products.conv2dFilterGrad(...shape, backend.floats(x), dFilter, backend.floats(dy)),
    );
  }),
];

function convShape([images, height, width, inputs]: number[], filterShape: number[], attrs: ConvAttrs): ConvShape {
  const axes = windowAxes([height, width], { ...attrs, size: filterSize(filterShape) });
  return [images, inputs, filterShape[3], attrs.groups, ...axes];
}

function filterSize([height, width]: number[]): Pair {
  return [height, width];
}
