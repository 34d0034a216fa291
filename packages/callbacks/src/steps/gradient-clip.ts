import { type Callback, check, clipGradients, type Gradients, tf } from '@onecycle/core';
import { ORDER } from '../order.js';

/** The options of `gradientClip`. */
export interface GradientClipOptions {
  /** By default 1. */
  readonly maxNorm?: number;
  /** The `p` of the norm: by default 2, and `Infinity` for the largest single value. */
  readonly normType?: number;
}

function clipByOtherNorm(grads: Gradients, maxNorm: number, p: number): Gradients {
  const measure = (grad: tf.Tensor): number =>
    tf.tidy(() => (p === Infinity ? tf.max(tf.abs(grad)) : tf.sum(tf.pow(tf.abs(grad), p))).dataSync()[0]);
  const parts = [...grads.values()].map(measure);
  const norm = p === Infinity ? Math.max(...parts) : parts.reduce((sum, part) => sum + part, 0) ** (1 / p);
  const scale = maxNorm / (norm + 1e-6);
  return scale >= 1 ? grads : new Map([...grads].map(([parameter, grad]) => [parameter, tf.mul(grad, scale)]));
}

/** Scales the gradients down before each step, if need be, so that their joint norm is at most `maxNorm`. */
export function gradientClip(options: GradientClipOptions = {}): Callback {
  check.options('gradientClip', options, ['maxNorm', 'normType']);
  const { maxNorm = 1, normType = 2 } = options;
  check.number('maxNorm of gradientClip', maxNorm, { above: 0 });
  if (normType !== Infinity) check.number('normType of gradientClip', normType, { above: 0 });
  return {
    name: 'gradientClip',
    order: ORDER.clipping,
    beforeStep(state) {
      const { grads } = state;
      state.grads = normType === 2 ? clipGradients(grads, maxNorm) : clipByOtherNorm(grads, maxNorm, normType);
    },
  };
}
