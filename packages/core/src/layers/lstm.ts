import { lstm, withoutTape } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { corePart } from '../plugin/core-part.js';
import { type Recipe, recipeOf } from '../plugin/part.js';
import { check } from '../support/check.js';
import { Dropout } from './dropout.js';
import { init } from './init.js';
import { Module } from './module.js';
import { Parameter, StateTensor } from './state.js';

/** The options of `LSTM`. */
export interface LstmOptions {
  /** Goes on from where the last call ended, until `reset`. Gradients do not cross from call to call. */
  readonly stateful?: boolean;
  /** The probability of dropout on the recurrent weights, with one mask for each call. */
  readonly weightP?: number;
}

/** One LSTM layer, from `[n, steps, nIn]` to `[n, steps, nHidden]`, with PyTorch's gate order and layouts. */
export class LSTM extends Module {
  /** `[4 · nHidden, nIn]` */
  readonly weightIh: Parameter;
  /** `[4 · nHidden, nHidden]` */
  readonly weightHh: Parameter;
  readonly biasIh: Parameter;
  readonly biasHh: Parameter;
  /** Applied to `weightHh`. */
  readonly weightDropout: Dropout;
  /** A row for each sequence. A call with more sequences starts the new ones from zero. */
  readonly carried: { readonly h: StateTensor; readonly c: StateTensor } | undefined;

  constructor(
    readonly nIn: number,
    readonly nHidden: number,
    options: LstmOptions = {},
  ) {
    super();
    check.options('LSTM', options, ['stateful', 'weightP']);
    const start = init.fanUniform(check.integer('nHidden of LSTM', nHidden));
    const nGates = 4 * nHidden;
    this.weightIh = new Parameter([nGates, check.integer('nIn of LSTM', nIn)], start);
    this.weightHh = new Parameter([nGates, nHidden], start);
    // Unlike other biases, these decay, as they do in fastai.
    this.biasIh = new Parameter([nGates], start);
    this.biasHh = new Parameter([nGates], start);
    this.weightDropout = new Dropout(check.number('weightP of LSTM', options.weightP ?? 0, { min: 0, below: 1 }));
    const zeros = (): StateTensor => new StateTensor([1, nHidden], init.constant(0), { persistent: false });
    this.carried = options.stateful ? { h: zeros(), c: zeros() } : undefined;
  }

  protected forward(x: tf.Tensor): tf.Tensor {
    const weights = {
      weightIh: this.weightIh.value,
      weightHh: this.weightDropout.call(this.weightHh.value),
      bias: tf.add(this.biasIh.value, this.biasHh.value),
    };
    if (!this.carried) return lstm(x, weights).y;

    const { h, c } = this.carried;
    const { y, state } = lstm(x, weights, { h: withRows(h.value, x.shape[0]), c: withRows(c.value, x.shape[0]) });
    h.assign(state.h);
    c.assign(state.c);
    return y;
  }

  override get recipe(): Recipe | undefined {
    const { nIn, nHidden, carried, weightDropout } = this;
    return recipeOf(lstmPart, { nIn, nHidden, stateful: carried !== undefined, weightP: weightDropout.p });
  }
}

function withRows(state: tf.Tensor, count: number): tf.Tensor {
  const lacking = count - state.shape[0];
  if (lacking === 0) return state;
  return withoutTape(() =>
    lacking < 0
      ? tf.slice(state, 0, count)
      : tf.pad(state, [
          [0, lacking],
          [0, 0],
        ]),
  );
}

export const lstmPart = corePart(
  'LSTM',
  ({ nIn, nHidden, ...options }: LstmOptions & { nIn: number; nHidden: number }): Module =>
    new LSTM(nIn, nHidden, options),
);
