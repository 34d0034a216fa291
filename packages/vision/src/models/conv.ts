import { Conv2d, type Conv2dOptions, init } from '@onecycle/core';

/** A convolution that keeps the size, but for its stride, and starts out keeping the variance through a ReLU. */
export function conv(nIn: number, nOut: number, size: number, options: Conv2dOptions = {}): Conv2d {
  const layer = new Conv2d(nIn, nOut, size, { padding: Math.floor(size / 2), ...options });
  layer.weight.initialize(init.kaimingNormal(nIn * size * size));
  layer.bias?.initialize(init.constant(0));
  return layer;
}
