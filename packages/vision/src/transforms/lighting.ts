import { type BatchTransform, type Tensor, tf } from '@onecycle/core';

/** Keeps the logit of black and white finite. */
const MARGIN = 1e-7;

/** Shifts and then scales each image's logits, so values stay within 0 and 1. Brightness 0.5 and contrast 1 change nothing. */
export function relight(images: Tensor, brightness: readonly number[], contrast: readonly number[]): Tensor {
  const perImage = (values: readonly number[]): Tensor => tf.tensor([...values], [values.length, 1, 1, 1]);
  const clipped = tf.clipByValue(images, MARGIN, 1 - MARGIN);
  const logits = tf.log(tf.div(clipped, tf.sub(1, clipped)));
  const shifts = brightness.map((level) => Math.log(level / (1 - level)));
  return tf.sigmoid(tf.mul(tf.add(logits, perImage(shifts)), perImage(contrast)));
}

/** Changes the brightness and the contrast of each training image, each with probability `p`. */
export function randomLighting(strength: number, p: number): BatchTransform {
  return {
    name: 'randomLighting',
    level: 'batch',
    only: 'train',
    encode({ x, y }, { random }) {
      const draws = (): number[] =>
        Array.from({ length: x.shape[0] }, () => (random.chance(p) ? random.uniform(-1, 1) : 0));
      const brightness = draws().map((draw) => 0.5 * (1 + draw * strength));
      const contrast = draws().map((draw) => (1 - strength) ** draw);
      return { x: relight(x, brightness, contrast), y };
    },
  };
}
