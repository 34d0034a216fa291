import { adamStep, scaledAdd } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import type { Update } from './optimizer.js';

/** `param ← param · (1 - lr · wd)` */
function weightDecay(update: Update): void {
  const { lr, wd } = update.hypers;
  if (wd !== 0) update.param = tf.mul(update.param, 1 - lr * wd);
}

/** `grad ← grad + wd · param` */
function l2Regularization(update: Update): void {
  const { wd } = update.hypers;
  if (wd !== 0) update.grad = scaledAdd(1, update.grad, wd, update.param);
}

/** `grad ← avg ← mom · avg + grad` */
function momentum(update: Update): void {
  const { avg } = update.stats;
  if (avg) update.grad = scaledAdd(update.hypers.mom, avg, 1, update.grad);
  update.stats.avg = update.grad;
}

/** `param ← param - lr · grad` */
function descend(update: Update): void {
  update.param = scaledAdd(1, update.param, -update.hypers.lr, update.grad);
}

/** Adam's two averages and its step, with or without decoupled weight decay, in one pass over memory. */
function adam({ decay }: { decay: boolean }): (update: Update) => void {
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

/** The steps that our optimizers are made of, for composing others. */
export const optimizerSteps = { weightDecay, l2Regularization, momentum, descend, adam };
