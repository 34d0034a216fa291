/** Ops on two tensors whose gradients in tfjs forget that either may have been broadcast. */
import * as tf from '@tensorflow/tfjs-core';
import { correction, sumTo } from './correction.js';

const both = { inputsToSave: ['a', 'b'] };

const matMul = correction<tf.BatchMatMulAttrs>(tf.BatchMatMul, both, (dy, [a, b], { transposeA, transposeB }) => ({
  a: () => sumTo(transposeA ? tf.matMul(b, dy, transposeB, true) : tf.matMul(dy, b, false, !transposeB), a.shape),
  b: () => sumTo(transposeB ? tf.matMul(dy, a, true, transposeA) : tf.matMul(a, dy, !transposeA, false), b.shape),
}));

const squaredDifference = correction(tf.SquaredDifference, both, (dy, [a, b]) => {
  const towards = (own: tf.Tensor, other: tf.Tensor): tf.Tensor =>
    sumTo(tf.mul(dy, tf.mul(tf.sub(own, other), 2)), own.shape);
  return { a: () => towards(a, b), b: () => towards(b, a) };
});

/** The winner gets the gradient, and a tie splits it, as in PyTorch. */
function contest(kernelName: string, beats: (a: tf.Tensor, b: tf.Tensor) => tf.Tensor): tf.GradConfig {
  return correction(kernelName, both, (dy, [a, b]) => {
    const towards = (own: tf.Tensor, other: tf.Tensor): tf.Tensor => {
      const share = tf.where(tf.equal(own, other), 0.5, tf.cast(beats(own, other), 'float32'));
      return sumTo(tf.mul(dy, share), own.shape);
    };
    return { a: () => towards(a, b), b: () => towards(b, a) };
  });
}

export const broadcastingGradients = [
  matMul,
  squaredDifference,
  contest(tf.Maximum, tf.greater),
  contest(tf.Minimum, tf.less),
];
