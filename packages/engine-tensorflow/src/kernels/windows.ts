/** PyTorch's strides and padding, in TensorFlow's terms. */
import type { Pair } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import type { Attributes } from '../runtime/ops.js';
import { sizesOf } from './kernel.js';

export const overImage = ([down, across]: Pair): number[] => [1, down, across, 1];

export function explicitPadding([down, across]: Pair): Attributes {
  if (down + across === 0) return { padding: 'VALID' };
  return { padding: 'EXPLICIT', explicit_paddings: [0, 0, down, down, across, across, 0, 0] };
}

export function paddedShape([n, height, width, channels]: number[], [down, across]: Pair): number[] {
  return [n, height + 2 * down, width + 2 * across, channels];
}

export function withMargin(images: tf.Tensor, [down, across]: Pair): tf.Tensor {
  if (down + across === 0) return images;
  return tf.pad(
    images,
    [0, down, across, 0].map((side): [number, number] => [side, side]),
  );
}

export function withoutMargin(images: tf.Tensor, [down, across]: Pair): tf.Tensor {
  if (down + across === 0) return images;
  return tf.slice(images, [0, down, across, 0], paddedShape(sizesOf(images), [-down, -across]));
}
