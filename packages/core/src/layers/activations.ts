import { gelu, rectify } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { corePart } from '../plugin/core-part.js';
import { type Recipe, recipeOf } from '../plugin/part.js';
import { check } from '../support/check.js';
import { Module } from './module.js';

/** `max(x, 0)` */
export class ReLU extends Module {
  protected forward(x: tf.Tensor): tf.Tensor {
    return rectify(x);
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(reluPart, {});
  }
}

/** `x · Φ(x)`, with the exact normal distribution function. */
export class GELU extends Module {
  protected forward(x: tf.Tensor): tf.Tensor {
    return gelu(x);
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(geluPart, {});
  }
}

/** `1 / (1 + e⁻ˣ)` */
export class Sigmoid extends Module {
  protected forward(x: tf.Tensor): tf.Tensor {
    return tf.sigmoid(x);
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(sigmoidPart, {});
  }
}

/** `x - log Σ eˣ` along the last axis; it goes with `nllLoss`. */
export class LogSoftmax extends Module {
  protected forward(x: tf.Tensor): tf.Tensor {
    return tf.logSoftmax(x);
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(logSoftmaxPart, {});
  }
}

/** A sigmoid stretched to run from `low` to `high`. */
export function sigmoidRange(x: tf.Tensor, low: number, high: number): tf.Tensor {
  return tf.tidy(() => tf.add(tf.mul(tf.sigmoid(x), high - low), low));
}

/** `sigmoidRange` as a layer. */
export class SigmoidRange extends Module {
  constructor(
    readonly low: number,
    readonly high: number,
  ) {
    super();
    check.number('The top of a range', high, { above: check.number('The bottom of a range', low) });
  }

  protected forward(x: tf.Tensor): tf.Tensor {
    return sigmoidRange(x, this.low, this.high);
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(sigmoidRangePart, { low: this.low, high: this.high });
  }
}

const reluPart = corePart('ReLU', (): Module => new ReLU());
const geluPart = corePart('GELU', (): Module => new GELU());
const sigmoidPart = corePart('Sigmoid', (): Module => new Sigmoid());
const logSoftmaxPart = corePart('LogSoftmax', (): Module => new LogSoftmax());
const sigmoidRangePart = corePart(
  'SigmoidRange',
  ({ low, high }: { low: number; high: number }): Module => new SigmoidRange(low, high),
);

export const activationParts = [reluPart, geluPart, sigmoidPart, logSoftmaxPart, sigmoidRangePart];
