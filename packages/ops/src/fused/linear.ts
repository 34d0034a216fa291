import * as tf from '@tensorflow/tfjs-core';
import { differentiable } from '../autodiff/recording.js';
import { checkFloats, checkAxes, checkShapes, formatShape, lastAxisSize } from '../checks.js';
import { OpError } from '../errors.js';
import { shapeOf } from '../shape.js';
import { fusedKernel } from './kernel.js';
import { asRows } from './rows.js';

/** `x · weightᵀ + bias`: x `[..., in]`, weight `[out, in]` and bias `[out]` give `[..., out]`. */
export function linear(x: tf.Tensor, weight: tf.Tensor, bias?: tf.Tensor): tf.Tensor {
  checkFloats('linear', { x, weight, bias });
  checkAxes('linear', 'weight', weight, ['out', 'in']);
  const [outFeatures, inFeatures] = shapeOf(weight);
  const features = lastAxisSize('linear', 'x', x, 'features');
  if (features !== inFeatures) {
    throw new OpError(
      'BAD_SHAPE',
      `linear: x has shape ${formatShape(x.shape)}, but a weight of shape ${formatShape(weight.shape)} takes ` +
        `${inFeatures} features. Make the layer's input size ${features}, or reshape x.`,
    );
  }
  checkShapes('linear', { bias }, [outFeatures], 'one value for each row of the weight');
  if (x.rank === 2) return linearOnRows(x, weight, bias);
  return tf.tidy(() => tf.reshape(linearOnRows(asRows(x), weight, bias), x.shape.with(-1, outFeatures)));
}

function linearOnRows(x: tf.Tensor, weight: tf.Tensor, bias: tf.Tensor | undefined): tf.Tensor {
  const [y] = linearKernel({ x, weight, bias }, {});
  return differentiable('linear', y, {
    inputs: { x, weight, bias },
    save: { x, weight },
    gradient: (dy, { x, weight }) => ({
      x: () => tf.matMul(dy, weight),
      weight: () => tf.matMul(dy, x, true, false),
      bias: () => tf.sum(dy, 0),
    }),
  });
}

const linearKernel = fusedKernel('Linear', ({ x, weight, bias }) => {
  const y = tf.matMul(x, weight, false, true);
  return [bias ? tf.add(y, bias) : y];
});
