import { rowOf, type Tensor, tf, toHostArray, toTensor } from '@onecycle/core';
import { maxPool2d } from '@onecycle/ops';

const NEVER_THE_MAXIMUM = -1e30;

/**
 * Sums up features `[n, steps, width]` as `[n, 3 · width]`: those of the last step, their maximum and their mean, each over
 * the steps where the mask `[n, steps]` is 1.
 */
export function maskedConcatPool(features: Tensor, mask: Tensor): Tensor {
  const [count, steps, width] = features.shape;
  const masks = toHostArray(mask);
  // The last step and the mean are both weighted sums, so one product gives them.
  const weights = new Float32Array(count * 2 * steps);
  for (let row = 0; row < count; row++) {
    const counted = Array.from(rowOf(masks, row).data);
    const length = counted.reduce((sum, each) => sum + each, 0);
    weights[2 * row * steps + counted.lastIndexOf(1)] = 1;
    weights.set(
      counted.map((each) => each / length),
      (2 * row + 1) * steps,
    );
  }
  const sums = tf.matMul(toTensor({ data: weights, shape: [count, 2, steps] }), features);
  const [last, mean] = tf.split(tf.reshape(sums, [count, 2 * width]), 2, 1);

  const offsets = Float32Array.from(masks.data, (each) => (each === 1 ? 0 : NEVER_THE_MAXIMUM));
  const masked = tf.add(features, toTensor({ data: offsets, shape: [count, steps, 1] }));
  const max = maxPool2d(tf.reshape(masked, [count, steps, 1, width]), { size: [steps, 1] });
  return tf.concat([last, tf.reshape(max, [count, width]), mean], 1);
}

/** The mean of features `[n, steps, width]` over the steps where the mask `[n, steps]` is 1. */
export function maskedMeanPool(features: Tensor, mask: Tensor): Tensor {
  return tf.squeeze(tf.matMul(tf.expandDims(tf.div(mask, tf.sum(mask, 1, true)), 1), features), [1]);
}
