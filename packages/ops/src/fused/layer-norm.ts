import * as tf from '@tensorflow/tfjs-core';
import { checkFloats, checkShapes, formatShape } from '../checks.js';

export interface LayerNormOptions {
  /** Its shape is that of the last axes of x, which are the ones that get normalised. */
  readonly scale: tf.Tensor;
  readonly offset: tf.Tensor;
  /** Defaults to 1e-5. */
  readonly eps?: number;
}

/** `(x - mean) / sqrt(variance + eps) * scale + offset`, with each item's own mean and biased variance. */
export function layerNorm(x: tf.Tensor, { scale, offset, eps = 1e-5 }: LayerNormOptions): tf.Tensor {
  checkFloats('layerNorm', { x, scale, offset });
  const itemShape = x.shape.slice(-Math.max(scale.rank, 1));
  checkShapes('layerNorm', { scale, offset }, itemShape, `like the end of x ${formatShape(x.shape)}`);
  const axes = itemShape.map((_, axis) => x.rank - itemShape.length + axis);
  return tf.tidy(() => {
    const centred = tf.sub(x, tf.mean(x, axes, true));
    const variance = tf.mean(tf.square(centred), axes, true);
    return tf.add(tf.mul(tf.mul(centred, tf.rsqrt(tf.add(variance, eps))), scale), offset);
  });
}
