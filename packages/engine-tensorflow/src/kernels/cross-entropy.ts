import { checkClassTargets } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { op, opWithOutputs } from '../runtime/ops.js';
import { fused, sizesOf } from './kernel.js';

const crossEntropy = fused('CrossEntropy', ({ logits, target }, { ignoreIndex, smoothing }) => {
  const { losses, withoutIgnored } = sharpLoss(logits, target, ignoreIndex);
  return [withoutIgnored(smoothed(losses, smoothing, () => tf.neg(tf.mean(op('LogSoftmax', [logits]), 1))))];
});

const crossEntropyGrad = fused('CrossEntropyGrad', ({ logits, target, dy }, { ignoreIndex, smoothing }) => {
  const { slopes, withoutIgnored } = sharpLoss(logits, target, ignoreIndex);
  const perLoss = smoothed(slopes, smoothing, () => tf.sub(tf.softmax(logits), 1 / sizesOf(logits)[1]));
  return [withoutIgnored(tf.mul(perLoss, tf.expandDims(dy, 1)))];
});

export const crossEntropyKernels = [crossEntropy, crossEntropyGrad];

interface SharpLoss {
  readonly losses: tf.Tensor;
  readonly slopes: tf.Tensor;
  readonly withoutIgnored: (rows: tf.Tensor) => tf.Tensor;
}

/** The loss without smoothing. The targets are checked here, since a GPU answers a stray one with NaN. */
function sharpLoss(logits: tf.Tensor, target: tf.Tensor, ignoreIndex: number): SharpLoss {
  const indices = target.dataSync<'int32'>();
  checkClassTargets(indices, sizesOf(logits)[1], ignoreIndex);
  const labels = indices.map((index) => (index === ignoreIndex ? 0 : index));
  const [losses, slopes] = opWithOutputs(2, 'SparseSoftmaxCrossEntropyWithLogits', [
    logits,
    tf.tensor1d(labels, 'int32'),
  ]);
  const withoutIgnored = (rows: tf.Tensor): tf.Tensor => {
    if (!indices.includes(ignoreIndex)) return rows;
    const isCounted = tf.tensor1d(
      Uint8Array.from(indices, (index) => Number(index !== ignoreIndex)),
      'bool',
    );
    return op('Select', [isCounted, rows, tf.zerosLike(rows)]);
  };
  return { losses, slopes, withoutIgnored };
}

function smoothed(sharp: tf.Tensor, smoothing: number, uniform: () => tf.Tensor): tf.Tensor {
  return smoothing === 0 ? sharp : tf.add(tf.mul(sharp, 1 - smoothing), tf.mul(uniform(), smoothing));
}
