import { linear } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { corePart } from '../plugin/core-part.js';
import { type Recipe, recipeOf } from '../plugin/part.js';
import { check } from '../support/check.js';
import { init } from './init.js';
import { Module } from './module.js';
import { Parameter } from './state.js';

/** The options of `Linear`. */
export interface LinearOptions {
  /** True by default. */
  readonly bias?: boolean;
}

/** `y = x · weightᵀ + bias`, from `[…, nIn]` to `[…, nOut]`. The weight is `[nOut, nIn]`. */
export class Linear extends Module {
  readonly weight: Parameter;
  readonly bias: Parameter | undefined;

  constructor(
    readonly nIn: number,
    readonly nOut: number,
    options: LinearOptions = {},
  ) {
    super();
    check.options('Linear', options, ['bias']);
    const start = init.fanUniform(check.integer('nIn of Linear', nIn));
    this.weight = new Parameter([check.integer('nOut of Linear', nOut), nIn], start);
    this.bias = options.bias === false ? undefined : new Parameter([nOut], start, { role: 'bias' });
  }

  protected forward(x: tf.Tensor): tf.Tensor {
    return linear(x, this.weight.value, this.bias?.value);
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(linearPart, { nIn: this.nIn, nOut: this.nOut, bias: this.bias !== undefined });
  }
}

/** From `[n, …]` to `[n, features]`. Images are NHWC, so channels vary fastest. */
export class Flatten extends Module {
  protected forward(x: tf.Tensor): tf.Tensor {
    return tf.reshape(x, [x.shape[0], -1]);
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(flattenPart, {});
  }
}

const linearPart = corePart(
  'Linear',
  ({ nIn, nOut, bias }: { nIn: number; nOut: number; bias: boolean }): Module => new Linear(nIn, nOut, { bias }),
);
const flattenPart = corePart('Flatten', (): Module => new Flatten());

export const linearParts = [linearPart, flattenPart];
