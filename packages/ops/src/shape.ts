import type { Tensor } from '@tensorflow/tfjs-core';

/** A tensor's shape as a list. tfjs types it as a union of tuples, in which every axis but the first may be absent. */
export function shapeOf(tensor: Tensor): number[] {
  return tensor.shape;
}
