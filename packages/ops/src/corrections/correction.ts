import * as tf from '@tensorflow/tfjs-core';
import type { InputGradients } from '../autodiff/recording.js';

/** The gradient of a tfjs kernel with one output. It gets the tensors that `save` names, in that order. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- tfjs does not type attributes by kernel
export function correction<Attrs>(
  kernelName: string,
  save: Pick<tf.GradConfig, 'inputsToSave' | 'outputsToSave' | 'saveAllInputs'>,
  gradient: (dy: tf.Tensor, saved: tf.Tensor[], attrs: Attrs) => InputGradients,
): tf.GradConfig {
  return { kernelName, ...save, gradFunc: gradient as unknown as tf.GradConfig['gradFunc'] };
}

/** Undoes broadcasting: sums `gradient` over the axes along which a tensor of this shape was repeated. */
export function sumTo(gradient: tf.Tensor, shape: number[]): tf.Tensor {
  const axes = tf.broadcast_util.getReductionAxes(shape, gradient.shape);
  return tf.reshape(axes.length > 0 ? tf.sum(gradient, axes) : gradient, shape);
}

/** `x` as `[before, axis, after]`. */
export function aroundAxis(x: tf.Tensor, axis: number): tf.Tensor {
  const { sizeFromShape } = tf.util;
  return tf.reshape(x, [sizeFromShape(x.shape.slice(0, axis)), x.shape[axis], sizeFromShape(x.shape.slice(axis + 1))]);
}
