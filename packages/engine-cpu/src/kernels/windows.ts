import type { Pair } from '@onecycle/ops';
import type * as tf from '@tensorflow/tfjs-core';
import type { WindowAxis } from '../addon.js';

export interface Window {
  readonly size: Pair;
  readonly stride: Pair;
  readonly padding: Pair;
  readonly dilation?: Pair;
}

export function imageSize({ shape }: tf.TensorInfo): Pair {
  return [shape[1], shape[2]];
}

export function windowAxes(input: Pair, window: Window): [...WindowAxis, ...WindowAxis] {
  return [...windowAxis(input, window, 0), ...windowAxis(input, window, 1)];
}

export function outputSize(input: Pair, window: Window): number[] {
  return [0, 1].map((axis) => {
    const [length, size, stride, padding, dilation] = windowAxis(input, window, axis);
    return Math.floor((length + 2 * padding - (size - 1) * dilation - 1) / stride) + 1;
  });
}

function windowAxis(input: Pair, { size, stride, padding, dilation = [1, 1] }: Window, axis: number): WindowAxis {
  return [input[axis], size[axis], stride[axis], padding[axis], dilation[axis]];
}
