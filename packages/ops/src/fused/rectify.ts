import * as tf from '@tensorflow/tfjs-core';
import { differentiable } from '../autodiff/recording.js';
import { checkFloats, checkShapes } from '../checks.js';
import { fusedKernel } from './kernel.js';

/**
 * `relu(x + residual?)`. Its gradient reads the result, which the next layer keeps anyway; that of `tf.relu` reads x,
 * and so doubles the memory of a model without batch norm.
 */
export function rectify(x: tf.Tensor, residual?: tf.Tensor): tf.Tensor {
  checkFloats('rectify', { x, residual });
  checkShapes('rectify', { residual }, x.shape, 'like x');
  const [y] = rectifyKernel({ x, residual }, {});
  return differentiable('rectify', y, {
    inputs: { x, residual },
    save: { y },
    gradient: (dy, { y }) => {
      const [dSum] = rectifyGrad({ y, dy }, {});
      return { x: () => dSum, residual: () => tf.clone(dSum) };
    },
  });
}

const rectifyKernel = fusedKernel('Rectify', ({ x, residual }) => [tf.relu(residual ? tf.add(x, residual) : x)]);

const rectifyGrad = fusedKernel('RectifyGrad', ({ y, dy }) => [tf.mul(dy, tf.step(y))]);
