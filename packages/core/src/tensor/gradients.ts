import { type Tape, withTape } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import type { Tensor } from '@tensorflow/tfjs-core';
import type { Module } from '../layers/module.js';
import type { Parameter } from '../layers/state.js';
import { OnecycleError } from '../support/errors.js';
import { quote, shapeText } from '../support/text.js';

/** The gradient of each parameter that is trainable and had a part in the loss. */
export type Gradients = Map<Parameter, Tensor>;

export function checkLoss(loss: Tensor): Tensor {
  const { shape, size } = (loss as Partial<Tensor> | undefined) ?? {};
  if (size === 1) return loss;
  const found = shape ? `has shape ${shapeText(shape)}` : `is ${quote(loss)}`;
  throw new OnecycleError(
    'BAD_SHAPE',
    `A loss must be a tensor with one value, such as a mean, but this one ${found}.`,
  );
}

export function gradientsFrom(tape: Tape, loss: Tensor, parameters: readonly Parameter[]): Gradients {
  const trainable = parameters.filter((parameter) => parameter.trainable);
  const found = tape.gradients(
    checkLoss(loss),
    trainable.map((parameter) => parameter.value),
  );
  const grads: Gradients = new Map();
  found.forEach((grad, index) => grad && grads.set(trainable[index], grad));
  if (grads.size > 0) return grads;
  const causes =
    'Either all are frozen, or the loss went through plain numbers, as with dataSync(), which have no gradient.';
  throw new OnecycleError('BAD_OPTION', `The loss depends on no trainable parameter. ${causes}`);
}

/** Computes a loss and its gradients, for a hand-written training loop. Call it inside `tidy`, which frees them. */
export function lossAndGrads(
  model: Module | readonly Parameter[],
  computeLoss: () => Tensor,
): { loss: Tensor; grads: Gradients } {
  const parameters = 'parameters' in model ? model.parameters() : model;
  return withTape((tape) => {
    const loss = computeLoss();
    return { loss, grads: gradientsFrom(tape, loss, parameters) };
  });
}

/** Scales the gradients down, if need be, so that together their Euclidean norm is at most `maxNorm`. */
export function clipGradients(grads: Gradients, maxNorm: number): Gradients {
  const squares = [...grads.values()].map((grad) => tf.tidy(() => tf.sum(tf.square(grad)).dataSync()[0]));
  const scale = maxNorm / (Math.sqrt(squares.reduce((sum, each) => sum + each, 0)) + 1e-6);
  if (scale >= 1) return grads;
  return new Map([...grads].map(([parameter, grad]) => [parameter, tf.mul(grad, scale)]));
}
