import * as tf from '@tensorflow/tfjs-core';
import { differentiable } from '../autodiff/recording.js';
import { checkFloats, checkNotEmpty, checkShapes, formatShape } from '../checks.js';
import { fusedKernel } from './kernel.js';

/** The options of `layerNorm`. */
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
  checkNotEmpty('layerNorm', 'scale', scale);
  checkShapes('layerNorm', { scale, offset }, itemShape, `like the end of x ${formatShape(x.shape)}`);
  const [y] = layerNormKernel({ x, scale, offset }, { eps });
  return differentiable('layerNorm', y, {
    inputs: { x, scale, offset },
    save: { x, scale },
    gradient(dy, saved) {
      const [dx, dScale, dOffset] = layerNormGrad({ ...saved, dy }, { eps });
      return { x: () => dx, scale: () => dScale, offset: () => dOffset };
    },
  });
}

const layerNormKernel = fusedKernel('LayerNorm', ({ x, scale, offset }, { eps }) => [
  tf.add(tf.mul(standardized(x, scale, eps).values, scale), offset),
]);

const layerNormGrad = fusedKernel('LayerNormGrad', ({ x, scale, dy }, { eps }) => {
  const { values, inverseStd } = standardized(x, scale, eps);
  const dValues = tf.mul(dy, scale);
  const throughMoments = tf.add(itemMean(dValues, scale), tf.mul(values, itemMean(tf.mul(dValues, values), scale)));
  const overItems = (terms: tf.Tensor): tf.Tensor =>
    tf.reshape(tf.sum(tf.reshape(terms, [x.size / scale.size, scale.size]), 0), scale.shape);
  return [tf.mul(tf.sub(dValues, throughMoments), inverseStd), overItems(tf.mul(dy, values)), overItems(dy)];
});

/** Over the last axes of x, as many as `item` has. */
function itemMean(x: tf.Tensor, item: tf.Tensor): tf.Tensor {
  const axes = item.shape.map((_, axis) => x.rank - item.rank + axis);
  return tf.mean(x, axes, true);
}

function standardized(x: tf.Tensor, item: tf.Tensor, eps: number): Record<'values' | 'inverseStd', tf.Tensor> {
  const centred = tf.sub(x, itemMean(x, item));
  const inverseStd = tf.rsqrt(tf.add(itemMean(tf.square(centred), item), eps));
  return { values: tf.mul(centred, inverseStd), inverseStd };
}
