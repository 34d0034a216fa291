import * as tf from '@tensorflow/tfjs-core';
import { OnecycleError } from '../support/errors.js';
import { shapeText } from '../support/text.js';
import { sameShape } from '../tensor/host-array.js';

const withoutOnes = (shape: readonly number[]): number[] => shape.filter((length) => length !== 1);

// Left to broadcasting, `[n, 1]` against `[n]` would give a wrong loss and no error.
function reshaped(target: tf.Tensor, shape: number[], pred: tf.Tensor): tf.Tensor {
  if (sameShape(target.shape, shape)) return target;
  if (sameShape(withoutOnes(target.shape), withoutOnes(shape))) return tf.reshape(target, shape);
  throw new OnecycleError(
    'BAD_SHAPE',
    `The model's output is ${shapeText(pred.shape)}, which needs a target of ${shapeText(shape)}, but the target is ` +
      `${shapeText(target.shape)}. Check the model's number of outputs, and that the loss and metrics suit the target.`,
  );
}

/** The target as one float for each output. */
export function valueTarget(pred: tf.Tensor, target: tf.Tensor): tf.Tensor {
  return reshaped(target.dtype === 'float32' ? target : tf.cast(target, 'float32'), pred.shape, pred);
}

/** The target as one class index for each vector along the output's last axis. */
export function classTarget(pred: tf.Tensor, target: tf.Tensor): tf.Tensor {
  const shaped = reshaped(target, pred.shape.slice(0, -1), pred);
  if (shaped.dtype === 'int32') return shaped;
  const fraction = shaped.dataSync().find((value) => !Number.isInteger(value));
  if (fraction === undefined) return tf.cast(shaped, 'int32');
  throw new OnecycleError('BAD_LABEL', `The target ${fraction} is not a class index. For a quantity, use mseLoss().`);
}
