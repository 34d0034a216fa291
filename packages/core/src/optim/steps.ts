import { adamStep, scaledAdd } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import type { OptimizerStep, ParameterUpdate } from './optimizer.js';

/** `param ← param · (1 - lr · wd)` */
function weightDecay(update: ParameterUpdate): void {
  const { lr, wd } = update.hypers;
  if (wd !== 0) update.param = tf.mul(update.param, 1 - lr * wd);
}

/** `grad ← grad + wd · param` */
function l2Regularization(update: ParameterUpdate): void {
  const { wd } = update.hypers;
  if (wd !== 0) update.grad = scaledAdd(1, update.grad, wd, update.param);
}

/** `grad ← avg ← mom · avg + grad` */
function momentum(update: ParameterUpdate): void {
  const { avg } = update.stats;
  if (avg) update.grad = scaledAdd(update.hypers.mom, avg, 1, update.grad);
  update.stats.avg = update.grad;
}

/** `param ← param - lr · grad` */
function descend(update: ParameterUpdate): void {
  update.param = scaledAdd(1, update.param, -update.hypers.lr, update.grad);
}

/** Adam's two averages and its step, with or without decoupled weight decay, in one pass over memory. */
function adam({ decay }: { decay: boolean }): OptimizerStep {
  return (update) => {
    const { param, grad, stats, step } = update;
    const { lr, mom, sqrMom, eps, wd } = update.hypers;
    const { avg = tf.zerosLike(param), sqrAvg = tf.zerosLike(param) } = stats;
    const next = adamStep({ param, grad, avg, sqrAvg }, { lr, mom, sqrMom, eps, step, wd: decay ? wd : 0 });
    update.param = next.param;
    stats.avg = next.avg;
    stats.sqrAvg = next.sqrAvg;
  };
}

/** Adds `weight` of `value` to a statistic that decays by `decay`, and starts at zero. */
function accumulate(
  { stats }: ParameterUpdate,
  name: string,
  decay: number,
  weight: number,
  value: tf.Tensor,
): tf.Tensor {
  const before = stats[name];
  return (stats[name] = before ? scaledAdd(decay, before, weight, value) : tf.mul(value, weight));
}

/** Adam's averages of the gradient and of its square, each corrected for its start at zero. */
function moments(update: ParameterUpdate): { mean: tf.Tensor; rootMeanSquare: tf.Tensor } {
  const { grad, step, hypers } = update;
  const { mom, sqrMom } = hypers;
  const avg = accumulate(update, 'avg', mom, 1 - mom, grad);
  const sqrAvg = accumulate(update, 'sqrAvg', sqrMom, 1 - sqrMom, tf.square(grad));
  return { mean: tf.div(avg, 1 - mom ** step), rootMeanSquare: tf.sqrt(tf.div(sqrAvg, 1 - sqrMom ** step)) };
}

/** `grad ← grad / (√sqrAvg + eps)`. With momentum, the numerator is the running sum of the gradients. */
function rmsProp({ withMomentum }: { withMomentum: boolean }): OptimizerStep {
  return (update) => {
    const { sqrMom, eps } = update.hypers;
    const sqrAvg = accumulate(update, 'sqrAvg', sqrMom, 1 - sqrMom, tf.square(update.grad));
    if (withMomentum) momentum(update);
    update.grad = tf.div(update.grad, tf.add(tf.sqrt(sqrAvg), eps));
  };
}

/** Adam's direction, damped while its variance rests on few gradients, and plain momentum before that. */
function radam(update: ParameterUpdate): void {
  const { step, hypers } = update;
  const { sqrMom, eps, beta } = hypers;
  const { mean, rootMeanSquare } = moments(update);
  const limit = 2 / (1 - sqrMom) - 1;
  const samples = limit - (2 * step * sqrMom ** step) / (1 - sqrMom ** step);
  update.grad = mean;
  if (samples <= 5) return;
  const spread = (count: number): number => ((count - 4) * (count - 2)) / count;
  const scale = tf.add(rootMeanSquare, eps);
  const softened = beta ? tf.div(tf.softplus(tf.mul(scale, beta)), beta) : scale;
  update.grad = tf.mul(tf.div(mean, softened), Math.sqrt(spread(samples) / spread(limit)));
}

const LARGEST_TRUST = 10;

/** Adam's direction, scaled to the size of the parameter. */
function lamb(update: ParameterUpdate): void {
  const { mean, rootMeanSquare } = moments(update);
  const direction = tf.div(mean, tf.add(rootMeanSquare, update.hypers.eps));
  const [size, stride] = [update.param, direction].map((each) => Math.sqrt(tf.mean(tf.square(each)).dataSync()[0]));
  update.grad = size === 0 || stride === 0 ? direction : tf.mul(direction, Math.min(size / stride, LARGEST_TRUST));
}

/** The steps that our optimizers are made of, for composing others. */
export const optimizerSteps = { weightDecay, l2Regularization, momentum, descend, adam, rmsProp, radam, lamb };
