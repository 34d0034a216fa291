import * as tf from '@tensorflow/tfjs-core';
import { range } from '../support/range.js';

export const ACTIVATIONS = ['softmax', 'exp', 'sigmoid', 'none'] as const;

/** How a model's raw output becomes an answer. It is plain data, so that an export needs no loss function. */
export interface Readout {
  /** `softmax` and `exp` decode to the likeliest class, `sigmoid` to 0 or 1 for each output, `none` to the output itself. */
  readonly activation: (typeof ACTIVATIONS)[number];
  /** Where `sigmoid` divides 0 from 1; by default 0.5. */
  readonly thresh?: number;
}

/** A batch's mean loss. Any such function will do; the properties are optional. */
export interface Loss {
  (pred: tf.Tensor, target: tf.Tensor): tf.Tensor;
  /** Without it, that of the target block's own loss is used. */
  readonly readout?: Readout;
  /** One loss an item, `[n]`. Without it, the loss is called on each item alone. */
  readonly perItem?: (pred: tf.Tensor, target: tf.Tensor) => tf.Tensor;
  /** What the mean is taken over, if items count unequally. With it, the losses of a batch's parts give that of the whole. */
  readonly totalWeight?: (target: tf.Tensor) => number;
}

/** A loss that has a readout, and a loss for each item. */
export type FullLoss = Loss & Required<Pick<Loss, 'readout' | 'perItem'>>;

type Formula = (pred: tf.Tensor, target: tf.Tensor) => tf.Tensor;

/** Makes a loss of a formula whose result has items along its first axis. `reduce` replaces the plain mean. */
export function lossFrom(
  readout: Readout,
  elementwise: Formula,
  reduce: Formula = (losses) => tf.mean(losses),
): FullLoss {
  const loss: Formula = (pred, target) => tf.tidy(() => reduce(elementwise(pred, target), target));
  const perItem: Formula = (pred, target) =>
    tf.tidy(() => tf.mean(tf.reshape(elementwise(pred, target), [pred.shape[0], -1]), 1));
  return Object.assign(loss, { readout, perItem });
}

export function lossPerItem(loss: Loss, pred: tf.Tensor, target: tf.Tensor): tf.Tensor {
  if (loss.perItem) return loss.perItem(pred, target);
  const lossOf = (item: number): tf.Tensor => tf.reshape(loss(tf.slice(pred, item, 1), tf.slice(target, item, 1)), []);
  return tf.stack(range(pred.shape[0]).map(lossOf));
}

/** The activations of a raw output, such as probabilities, and what they decode to, such as class indices. */
export function applyReadout(
  pred: tf.Tensor,
  { activation, thresh = 0.5 }: Readout,
): { activations: tf.Tensor; decoded: tf.Tensor } {
  switch (activation) {
    case 'softmax':
      return { activations: tf.softmax(pred), decoded: tf.argMax(pred, -1) };
    case 'exp':
      return { activations: tf.exp(pred), decoded: tf.argMax(pred, -1) };
    case 'sigmoid': {
      const activations = tf.sigmoid(pred);
      return { activations, decoded: tf.greater(activations, thresh) };
    }
    case 'none':
      return { activations: pred, decoded: pred };
  }
}
