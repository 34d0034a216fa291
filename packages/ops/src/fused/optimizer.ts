import * as tf from '@tensorflow/tfjs-core';
import { differentiable } from '../autodiff/recording.js';
import { badOption, checkFloats, checkShapes } from '../checks.js';
import type { AdamAttrs } from '../contract.js';
import { fusedKernel } from './kernel.js';

/** A parameter with the running averages of its gradient and of its squared gradient. */
export type AdamState = Readonly<Record<'param' | 'avg' | 'sqrAvg', tf.Tensor>>;

/** `a * x + b * y`, on equal shapes: the step of SGD, and every running average. */
export function scaledAdd(a: number, x: tf.Tensor, b: number, y: tf.Tensor): tf.Tensor {
  checkFloats('scaledAdd', { x, y });
  checkShapes('scaledAdd', { y }, x.shape, 'like x');
  const [sum] = scaledAddKernel({ x, y }, { a, b });
  return differentiable('scaledAdd', sum, {
    inputs: { x, y },
    gradient: (dy) => ({ x: () => tf.mul(dy, a), y: () => tf.mul(dy, b) }),
  });
}

/** The state after one step of Adam with decoupled weight decay, as new tensors. To the tape they are constants. */
export function adamStep(before: AdamState & { readonly grad: tf.Tensor }, attrs: AdamAttrs): AdamState {
  const inputs = { param: before.param, grad: before.grad, avg: before.avg, sqrAvg: before.sqrAvg };
  checkFloats('adamStep', inputs);
  checkShapes('adamStep', inputs, inputs.param.shape, 'like param');
  if (!(attrs.step >= 1)) throw badOption('adamStep', 'step', attrs.step, 'at least 1, as steps count from 1');
  const [param, avg, sqrAvg] = adamKernel(inputs, attrs);
  return { param, avg, sqrAvg };
}

function weightedSum(a: number, x: tf.Tensor, b: number, y: tf.Tensor): tf.Tensor {
  return tf.add(tf.mul(x, a), tf.mul(y, b));
}

const scaledAddKernel = fusedKernel('ScaledAdd', ({ x, y }, { a, b }) => [weightedSum(a, x, b, y)]);

const adamKernel = fusedKernel('AdamStep', ({ param, grad, ...before }, { lr, mom, sqrMom, eps, wd, step }) => {
  const avg = weightedSum(mom, before.avg, 1 - mom, grad);
  const sqrAvg = weightedSum(sqrMom, before.sqrAvg, 1 - sqrMom, tf.square(grad));
  const spread = tf.add(tf.sqrt(tf.div(sqrAvg, 1 - sqrMom ** step)), eps);
  return [weightedSum(1 - lr * wd, param, -lr / (1 - mom ** step), tf.div(avg, spread)), avg, sqrAvg];
});
