/** Loops over the heap, as XNNPACK's pooling drops NaN, refuses a window of one pixel, and has no gradient. */
import { outputSize, type PoolAttrs, windowPixels } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { floats } from '../heap.js';
import { fusedKernel, shapeOf } from './kernel.js';

const pool = fusedKernel('Pool2d', ({ x }, attrs) => {
  const [n, height, width, channels] = shapeOf(x);
  const isMax = attrs.kind === 'max';
  const y = tf.fill([n, ...outputSize([height, width], attrs), channels], isMax ? -Infinity : 0, 'float32');
  const [xs, ys] = [floats(x), floats(y)];
  forEachTap(x, attrs, (input, output) => {
    if (isMax) for (let c = 0; c < channels; c++) ys[output + c] = Math.max(ys[output + c], xs[input + c]);
    else for (let c = 0; c < channels; c++) ys[output + c] += xs[input + c];
  });
  return [isMax ? y : tf.div(y, area(attrs))];
});

const poolGrad = fusedKernel('Pool2dGrad', ({ x, y, dy }, attrs) => {
  const channels = shapeOf(x)[3];
  const dx = tf.fill(x.shape, 0, 'float32');
  const [xs, ys, dys, dxs] = [x, y, dy, dx].map(floats);
  if (attrs.kind === 'average') {
    const share = 1 / area(attrs);
    forEachTap(x, attrs, (input, output) => {
      for (let c = 0; c < channels; c++) dxs[input + c] += dys[output + c] * share;
    });
    return [dx];
  }
  const isClaimed = new Uint8Array(y.size);
  forEachTap(x, attrs, (input, output) => {
    for (let c = 0; c < channels; c++) {
      const isMaximum = xs[input + c] === ys[output + c] || Number.isNaN(xs[input + c]);
      if (!isMaximum || isClaimed[output + c]) continue;
      isClaimed[output + c] = 1;
      dxs[input + c] += dys[output + c];
    }
  });
  return [dx];
});

export const poolKernels = [pool, poolGrad];

function area({ size }: PoolAttrs): number {
  return size[0] * size[1];
}

/** Visits, in row-major order, each tap that is not padding, with the offsets of its pixel in x and in y. */
function forEachTap(x: tf.Tensor, attrs: PoolAttrs, visit: (input: number, output: number) => void): void {
  const [channels, taps] = [shapeOf(x)[3], area(attrs)];
  windowPixels(x.shape, attrs).forEach((pixel, tap) => {
    if (pixel * channels < x.size) visit(pixel * channels, Math.floor(tap / taps) * channels);
  });
}
