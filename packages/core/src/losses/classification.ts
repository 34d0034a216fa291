import { crossEntropy } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { check } from '../support/check.js';
import { OnecycleError } from '../support/errors.js';
import { type FullLoss, type Loss, lossFrom, type Readout } from './loss.js';
import { classTarget } from './targets.js';

const SOFTMAX: Readout = { activation: 'softmax' };
const NEVER_A_CLASS = -100;

/** The options of `crossEntropyLoss` and `nllLoss`. */
export interface ClassLossOptions {
  /** One weight a class, in the order of the vocabulary. */
  readonly weight?: readonly number[];
  /** Targets with this value add nothing to the loss. By default -100. */
  readonly ignoreIndex?: number;
}

/** Weighs the losses of a classifier, which are computed on checked class indices. */
class Weighting {
  readonly ignoreIndex: number;
  readonly #weight: readonly number[] | undefined;

  constructor(owner: string, { weight, ignoreIndex = NEVER_A_CLASS }: ClassLossOptions) {
    this.ignoreIndex = check.integer(`ignoreIndex of ${owner}`, ignoreIndex, { min: -Infinity });
    this.#weight =
      weight &&
      check.list(`weight of ${owner}`, weight).map((each) => check.number('A class weight', each, { min: 0 }));
  }

  /** The weight of each target: its class's, or 0 where it is ignored. */
  #weightsOf(target: tf.Tensor): Float32Array {
    const classes = target.dataSync();
    return new Float32Array(classes.length).map((_, at) =>
      classes[at] === this.ignoreIndex ? 0 : (this.#weight?.[classes[at]] ?? 1),
    );
  }

  /** `formula`, times the weight of each target. */
  weigh(pred: tf.Tensor, target: tf.Tensor, formula: (classes: tf.Tensor) => tf.Tensor): tf.Tensor {
    const nClasses = pred.shape[pred.rank - 1];
    if (this.#weight && this.#weight.length !== nClasses) {
      const message = `The loss has ${this.#weight.length} class weights, but the model has ${nClasses} classes. Give one for each.`;
      throw new OnecycleError('BAD_OPTION', message);
    }
    const classes = classTarget(pred, target);
    const losses = formula(classes);
    return this.#weight ? tf.mul(losses, tf.tensor(this.#weightsOf(classes), classes.shape)) : losses;
  }

  /** A loss that is the mean over the total weight. With nothing to weigh it is 0, as a NaN would ruin the model. */
  meanOf(readout: Readout, elementwise: Loss): FullLoss {
    const totalWeight = (target: tf.Tensor): number => this.#weightsOf(target).reduce((sum, each) => sum + each, 0);
    const mean: Loss = (losses, target) => tf.div(tf.sum(losses), Math.max(totalWeight(target), 1e-30));
    return Object.assign(lossFrom(readout, elementwise, mean), { totalWeight });
  }
}

/** `-log softmax(pred)[target]`, on raw scores with classes along the last axis. */
export function crossEntropyLoss(options: ClassLossOptions = {}): FullLoss {
  check.options('crossEntropyLoss', options, ['weight', 'ignoreIndex']);
  const weighting = new Weighting('crossEntropyLoss', options);
  return weighting.meanOf(SOFTMAX, (pred, target) => weightedCrossEntropy(weighting, pred, target));
}

function weightedCrossEntropy(weighting: Weighting, pred: tf.Tensor, target: tf.Tensor): tf.Tensor {
  return weighting.weigh(pred, target, (classes) =>
    crossEntropy(pred, classes, { ignoreIndex: weighting.ignoreIndex }),
  );
}

/** `-pred[target]`, for a model that ends in `LogSoftmax`. */
export function nllLoss(options: ClassLossOptions = {}): FullLoss {
  check.options('nllLoss', options, ['weight', 'ignoreIndex']);
  const weighting = new Weighting('nllLoss', options);
  const elementwise = (pred: tf.Tensor, target: tf.Tensor): tf.Tensor =>
    weighting.weigh(pred, target, (classes) => {
      const chosen = classMask(classes, pred.shape, weighting.ignoreIndex);
      return tf.neg(tf.sum(tf.where(chosen, pred, tf.zerosLike(pred)), -1));
    });
  return weighting.meanOf({ activation: 'exp' }, elementwise);
}

// tfjs's `oneHot` would give a row of zeros for an index that is out of range.
function classMask(classes: tf.Tensor, shape: number[], ignoreIndex: number): tf.Tensor {
  const nClasses = shape[shape.length - 1];
  const mask = new Uint8Array(classes.size * nClasses);
  classes.dataSync().forEach((index, row) => {
    if (index === ignoreIndex) return;
    if (index < 0 || index >= nClasses) {
      const message = `The target ${index} is outside the model's ${nClasses} classes. Mend the label, or pass it as ignoreIndex.`;
      throw new OnecycleError('BAD_LABEL', message);
    }
    mask[row * nClasses + index] = 1;
  });
  return tf.tensor(mask, shape, 'bool');
}

/** The options of `labelSmoothingCrossEntropy`. */
export interface LabelSmoothingOptions extends Pick<ClassLossOptions, 'weight'> {
  /** By default 0.1. */
  readonly eps?: number;
}

/** Cross-entropy against a target that gives the share `eps` to all classes evenly. `weight` weighs the rest. */
export function labelSmoothingCrossEntropy(options: LabelSmoothingOptions = {}): FullLoss {
  check.options('labelSmoothingCrossEntropy', options, ['eps', 'weight']);
  const eps = check.number('eps of labelSmoothingCrossEntropy', options.eps ?? 0.1, { min: 0, max: 1 });
  const smoothed = (smoothing: number): FullLoss =>
    lossFrom(SOFTMAX, (pred, target) => crossEntropy(pred, classTarget(pred, target), { smoothing }));
  if (!options.weight) return smoothed(eps);

  const [sharp, even] = [crossEntropyLoss({ weight: options.weight }), smoothed(1)];
  const blend = (a: tf.Tensor, b: tf.Tensor): tf.Tensor => tf.add(tf.mul(a, 1 - eps), tf.mul(b, eps));
  return Object.assign(
    (pred: tf.Tensor, target: tf.Tensor) => tf.tidy(() => blend(sharp(pred, target), even(pred, target))),
    {
      readout: SOFTMAX,
      perItem: (pred: tf.Tensor, target: tf.Tensor) =>
        tf.tidy(() => blend(sharp.perItem(pred, target), even.perItem(pred, target))),
    },
  );
}

/** The options of `focalLoss`. */
export interface FocalLossOptions extends Pick<ClassLossOptions, 'weight'> {
  /** By default 2; at 0 this is cross-entropy. */
  readonly gamma?: number;
}

/** `(1 - p)^gamma · -log p`, with `p` the target's probability: items that are already right count for little. */
export function focalLoss(options: FocalLossOptions = {}): FullLoss {
  check.options('focalLoss', options, ['gamma', 'weight']);
  const gamma = check.number('gamma of focalLoss', options.gamma ?? 2, { min: 0 });
  const weighting = new Weighting('focalLoss', options);
  return lossFrom(SOFTMAX, (pred, target) => {
    const losses = weightedCrossEntropy(weighting, pred, target);
    // The floor keeps the gradient finite for a gamma below 1, when the model is certain.
    const miss = tf.maximum(tf.sub(1, tf.exp(tf.neg(losses))), 1e-12);
    return tf.mul(tf.pow(miss, gamma), losses);
  });
}
