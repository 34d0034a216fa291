import * as tf from '@tensorflow/tfjs-core';
import { check } from '../support/check.js';
import { type FullLoss, lossFrom } from './loss.js';
import { valueTarget } from './targets.js';

/** The options of `bceWithLogitsLoss`. */
export interface BceOptions {
  /** The probability above which a label counts as present; by default 0.5. */
  readonly thresh?: number;
  /** For each label, how much more its presence counts than its absence. */
  readonly posWeight?: readonly number[];
}

/** `-y · log σ(pred) - (1 - y) · log(1 - σ(pred))` for each output, on raw scores. */
export function bceWithLogitsLoss(options: BceOptions = {}): FullLoss {
  check.options('bceWithLogitsLoss', options, ['thresh', 'posWeight']);
  const thresh = check.number('thresh of bceWithLogitsLoss', options.thresh ?? 0.5, { min: 0, max: 1 });
  const posWeight =
    options.posWeight &&
    check.list('posWeight', options.posWeight).map((weight) => check.number('Each posWeight', weight, { min: 0 }));
  return lossFrom({ activation: 'sigmoid', thresh }, (pred, target) => {
    const present = valueTarget(pred, target);
    const whenPresent = tf.mul(tf.softplus(tf.neg(pred)), posWeight ? tf.mul(present, posWeight) : present);
    return tf.add(whenPresent, tf.mul(tf.softplus(pred), tf.sub(1, present)));
  });
}

/** `(pred - y)²` */
export function mseLoss(): FullLoss {
  return lossFrom({ activation: 'none' }, (pred, target) => tf.square(tf.sub(pred, valueTarget(pred, target))));
}

/** `|pred - y|` */
export function l1Loss(): FullLoss {
  return lossFrom({ activation: 'none' }, (pred, target) => {
    const error = tf.sub(pred, valueTarget(pred, target));
    // tfjs's `abs` has the gradient -1 at zero, which would push an exact prediction away.
    return tf.mul(error, tf.sign(error));
  });
}
