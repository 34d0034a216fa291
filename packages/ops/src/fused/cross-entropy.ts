import * as tf from '@tensorflow/tfjs-core';
import { differentiable } from '../autodiff/recording.js';
import { badOption, checkFloats, checkShapes, formatShape, lastAxisSize } from '../checks.js';
import type { CrossEntropyAttrs } from '../contract.js';
import { OpError } from '../errors.js';
import { shapeOf } from '../shape.js';
import { fusedKernel } from './kernel.js';
import { asRows } from './rows.js';

/** The options of `crossEntropy`. */
export interface CrossEntropyOptions {
  /** Items with this target have a loss and a gradient of zero. Defaults to -100. */
  readonly ignoreIndex?: number;
  /** The share of the target that is spread evenly over all classes. Defaults to 0. */
  readonly smoothing?: number;
}

/** One loss for each item: logits `[..., classes]` and an int32 target `[...]` give `[...]`. */
export function crossEntropy(logits: tf.Tensor, target: tf.Tensor, options: CrossEntropyOptions = {}): tf.Tensor {
  const { ignoreIndex = -100, smoothing = 0 } = options;
  const op = 'crossEntropy';
  checkFloats(op, { logits });
  lastAxisSize(op, 'logits', logits, 'classes');
  if (target.dtype !== 'int32') {
    throw new OpError('BAD_DTYPE', `${op}: target is ${target.dtype}. Give it class indices, as int32.`);
  }
  checkShapes(
    op,
    { target },
    logits.shape.slice(0, -1),
    `one class for each row of logits ${formatShape(logits.shape)}`,
  );
  if (!Number.isInteger(ignoreIndex)) throw badOption(op, 'ignoreIndex', ignoreIndex, 'an integer');
  if (!(smoothing >= 0 && smoothing <= 1)) throw badOption(op, 'smoothing', smoothing, 'from 0 to 1');

  const attrs = { ignoreIndex, smoothing };
  if (logits.rank === 2) return lossOfRows(logits, target, attrs);
  return tf.tidy(() => tf.reshape(lossOfRows(asRows(logits), tf.reshape(target, [target.size]), attrs), target.shape));
}

function lossOfRows(logits: tf.Tensor, target: tf.Tensor, attrs: CrossEntropyAttrs): tf.Tensor {
  const [losses] = crossEntropyKernel({ logits, target }, attrs);
  return differentiable('crossEntropy', losses, {
    inputs: { logits },
    save: { logits, target },
    gradient: (dy, saved) => ({ logits: () => crossEntropyGrad({ ...saved, dy }, attrs)[0] }),
  });
}

const crossEntropyKernel = fusedKernel('CrossEntropy', ({ logits, target }, { ignoreIndex, smoothing }) => {
  checkClassTargets(target.dataSync<'int32'>(), shapeOf(logits)[1], ignoreIndex);
  const surprise = tf.neg(tf.logSoftmax(logits));
  // Selected and not multiplied, because a class that is masked out with -Infinity would give NaN.
  const sharp = tf.sum(tf.where(isTarget(target, shapeOf(logits)[1]), surprise, 0), 1);
  const losses = smoothing ? tf.add(tf.mul(sharp, 1 - smoothing), tf.mul(tf.mean(surprise, 1), smoothing)) : sharp;
  return [tf.where(isCounted(target, ignoreIndex), losses, 0)];
});

const crossEntropyGrad = fusedKernel('CrossEntropyGrad', ({ logits, target, dy }, { ignoreIndex, smoothing }) => {
  const classes = shapeOf(logits)[1];
  const wanted = tf.add(tf.mul(tf.cast(isTarget(target, classes), 'float32'), 1 - smoothing), smoothing / classes);
  const dLogits = tf.mul(tf.sub(tf.softmax(logits), wanted), tf.expandDims(dy, 1));
  return [tf.where(tf.expandDims(isCounted(target, ignoreIndex), 1), dLogits, 0)];
});

function isTarget(target: tf.Tensor, classes: number): tf.Tensor {
  return tf.equal(tf.expandDims(target, 1), tf.range(0, classes, 1, 'int32'));
}

function isCounted(target: tf.Tensor, ignoreIndex: number): tf.Tensor {
  return tf.notEqual(target, tf.scalar(ignoreIndex, 'int32'));
}

/** Throws the error that the `CrossEntropy` kernel of every engine owes for a target outside the classes. */
export function checkClassTargets(targets: Int32Array, classes: number, ignoreIndex: number): void {
  const stray = targets.find((index) => index !== ignoreIndex && (index < 0 || index >= classes));
  if (stray === undefined) return;
  throw new OpError(
    'TARGET_OUT_OF_RANGE',
    `crossEntropy: target ${stray} is outside the ${classes} classes of the logits, 0 to ${classes - 1}. ` +
      'Give the model one output for each class, or pass that target as ignoreIndex.',
  );
}
