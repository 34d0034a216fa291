import * as tf from '@tensorflow/tfjs-core';
import { op, opWithOutputs } from '../runtime/ops.js';
import { currentBackend } from '../runtime/tfjs-node.js';
import { fused } from './kernel.js';

const batchNorm = fused('BatchNorm', ({ x, scale, offset, residual }, { eps, relu }) => {
  const count = x.size / scale.size;
  const none = tf.zeros([0]);
  const attributes = { epsilon: eps, is_training: true };
  // Moving the first pixel to zero keeps the digits that a mean far above the spread would cost.
  const images = asImages(x);
  const origin = tf.reshape(tf.slice(images, 0, [1, 1, 1, -1]), [-1]);
  const moved = op('BiasAdd', [images, tf.neg(origin)]);
  const [y, mean, unbiased] = opWithOutputs(6, 'FusedBatchNormV3', [moved, scale, offset, none, none], attributes);
  // One value has no unbiased variance.
  const variance = count === 1 ? tf.zerosLike(mean) : tf.mul(unbiased, (count - 1) / count);
  return [finish(shapedLike(x, y), residual, relu), tf.add(mean, origin), variance];
});

const fixedBatchNorm = fused('FixedBatchNorm', ({ x, scale, offset, mean, variance, residual }, { eps, relu }) => {
  const attributes = { epsilon: eps, is_training: false };
  const [y] = opWithOutputs(6, 'FusedBatchNormV3', [asImages(x), scale, offset, mean, variance], attributes);
  return [finish(shapedLike(x, y), residual, relu)];
});

const batchNormGrad = fused('BatchNormGrad', ({ x, y, dy, scale, mean, variance }, { eps, relu, fixed, residual }) => {
  const dSum = relu ? op('ReluGrad', [dy, y]) : tf.clone(dy);
  // In training, cuDNN takes the inverse standard deviation where the other kernels take the variance.
  const spread = !fixed && currentBackend().isUsingGpuDevice ? tf.rsqrt(tf.add(variance, eps)) : variance;
  // A scalar stands for no reserved space, which only half precision has.
  const inputs = [asImages(dSum), asImages(x), scale, mean, spread, tf.scalar(0)];
  const [dImages, dScale, dOffset] = opWithOutputs(5, 'FusedBatchNormGradV3', inputs, {
    epsilon: eps,
    is_training: !fixed,
  });
  const dx = shapedLike(x, dImages);
  return residual ? [dx, dScale, dOffset, dSum] : [dx, dScale, dOffset];
});

export const normKernels = [batchNorm, fixedBatchNorm, batchNormGrad];

function asImages(x: tf.Tensor): tf.Tensor {
  return x.rank === 4 ? x : tf.reshape(x, [-1, 1, 1, x.shape[x.rank - 1]]);
}

function shapedLike(x: tf.Tensor, images: tf.Tensor): tf.Tensor {
  return x.rank === 4 ? images : tf.reshape(images, x.shape);
}

function finish(normalized: tf.Tensor, residual: tf.Tensor | undefined, relu: boolean): tf.Tensor {
  const sum = residual ? op('AddV2', [normalized, residual]) : normalized;
  return relu ? op('Relu', [sum]) : sum;
}
