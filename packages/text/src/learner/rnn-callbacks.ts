import { type BatchState, type Callback, check, type LoopState, OnecycleError, type Tensor, tf } from '@onecycle/core';
import { type EncoderOutput, TextModel } from '../models/text-model.js';

/** Starts each pass over the data with no recurrent state. */
export function modelResetter(): Callback {
  const reset = ({ learn }: LoopState): void => learn.model.reset();
  return { name: 'modelResetter', beforeTrain: reset, beforeValidate: reset, afterFit: reset };
}

export interface RnnRegularizerOptions {
  /** The weight of the mean square of the encoder's output, after its dropout (AR); by default 2. */
  readonly alpha?: number | undefined;
  /** The weight of the mean square of that output's change from step to step, before its dropout (TAR); by default 1. */
  readonly beta?: number | undefined;
}

const meanSquare = (x: Tensor): Tensor => tf.mean(tf.square(x));

function changeBetweenSteps(x: Tensor): Tensor {
  const [, steps = 1] = x.shape;
  const size = [-1, steps - 1, -1];
  return tf.sub(tf.slice(x, [0, 1, 0], size), tf.slice(x, [0, 0, 0], size));
}

/** Keeps the encoder's output small and smooth. The penalty is minimized, but is not in the recorded loss. */
export function rnnRegularizer(options: RnnRegularizerOptions = {}): Callback {
  check.options('rnnRegularizer', options, ['alpha', 'beta']);
  const alpha = check.number('alpha', options.alpha ?? 2, { min: 0 });
  const beta = check.number('beta', options.beta ?? 1, { min: 0 });
  let hook: { dispose(): void } | undefined;
  let penalties: Tensor[] = [];

  // Kept, since the model frees its tensors before the loss is known.
  const penalize = ({ raw, dropped }: EncoderOutput): void => {
    if (alpha > 0) penalties.push(tf.keep(tf.mul(meanSquare(dropped), alpha)));
    if (beta > 0 && raw.shape[1] !== 1) penalties.push(tf.keep(tf.mul(meanSquare(changeBetweenSteps(raw)), beta)));
  };
  const release = (): void => {
    hook?.dispose();
    tf.dispose(penalties);
    penalties = [];
  };
  return {
    name: 'rnnRegularizer',
    beforeFit({ learn }) {
      if (!(learn.model instanceof TextModel))
        throw new OnecycleError('BAD_OPTION', 'rnnRegularizer needs a text model. Leave it out of `cbs`.');
    },
    beforeBatch({ learn, training }: BatchState) {
      release();
      if (training && learn.model instanceof TextModel) hook = learn.model.onEncoderOutput(penalize);
    },
    afterPred: () => hook?.dispose(),
    afterLoss(state) {
      if (penalties.length > 0) state.objective = tf.addN([state.objective ?? state.loss, ...penalties]);
    },
    afterBatch: release,
    cleanUp: release,
  };
}
