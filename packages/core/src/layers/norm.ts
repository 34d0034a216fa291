import { batchNorm, fixedBatchNorm, layerNorm, scaledAdd, withoutTape } from '@onecycle/ops';
import type { Tensor } from '@tensorflow/tfjs-core';
import { corePart } from '../plugin/core-part.js';
import { type Recipe, recipeOf } from '../plugin/part.js';
import { check } from '../support/check.js';
import { OnecycleError } from '../support/errors.js';
import { init } from './init.js';
import { Module } from './module.js';
import { Parameter, StateTensor } from './state.js';

/** The options of `LayerNorm`. */
export interface LayerNormOptions {
  /** Added to the variance; by default 1e-5. */
  readonly eps?: number;
}

/** The options of `BatchNorm`. */
export interface BatchNormOptions extends LayerNormOptions {
  /** The weight of each batch in the running statistics. */
  readonly momentum?: number;
  /** Ends with a ReLU, in the same pass over memory. */
  readonly relu?: boolean;
}

const scaleOf = (nFeatures: number): Parameter => new Parameter([nFeatures], init.constant(1), { role: 'norm' });
const offsetOf = (nFeatures: number): Parameter => new Parameter([nFeatures], init.constant(0), { role: 'norm' });

/**
 * `y = (x - mean) / √(variance + eps) · weight + bias`, for each feature of the last axis: with the batch's statistics in
 * training, and their running averages otherwise. `call(x, residual)` adds the residual, before any ReLU.
 */
export class BatchNorm extends Module {
  readonly weight: Parameter;
  readonly bias: Parameter;
  readonly runningMean: StateTensor;
  readonly runningVar: StateTensor;
  readonly #options: Required<BatchNormOptions>;

  constructor(
    readonly nFeatures: number,
    options: BatchNormOptions = {},
  ) {
    super();
    check.options('BatchNorm', options, ['eps', 'momentum', 'relu']);
    this.#options = {
      eps: check.number('eps of BatchNorm', options.eps ?? 1e-5, { above: 0 }),
      momentum: check.number('momentum of BatchNorm', options.momentum ?? 0.1, { min: 0, max: 1 }),
      relu: options.relu ?? false,
    };
    this.weight = scaleOf(check.integer('nFeatures of BatchNorm', nFeatures));
    this.bias = offsetOf(nFeatures);
    this.runningMean = new StateTensor([nFeatures], init.constant(0));
    this.runningVar = new StateTensor([nFeatures], init.constant(1));
  }

  get eps(): number {
    return this.#options.eps;
  }

  get relu(): boolean {
    return this.#options.relu;
  }

  protected forward(x: Tensor, residual?: Tensor): Tensor {
    const { eps, relu, momentum } = this.#options;
    const { runningMean, runningVar } = this;
    const common = { scale: this.weight.value, offset: this.bias.value, residual, relu, eps };
    if (!this.training) return fixedBatchNorm(x, { ...common, mean: runningMean.value, variance: runningVar.value });

    const { y, mean, variance } = batchNorm(x, common);
    const count = x.size / this.nFeatures;
    if (count < 2) {
      const fix =
        'Use a batch size of 2 or more and a loader with { dropLast: true }, or call eval() on the model to predict.';
      throw new OnecycleError('BAD_SHAPE', `BatchNorm cannot train on a batch of one. ${fix}`);
    }
    withoutTape(() => {
      runningMean.assign(scaledAdd(1 - momentum, runningMean.value, momentum, mean));
      // The running variance is the unbiased one.
      runningVar.assign(scaledAdd(1 - momentum, runningVar.value, (momentum * count) / (count - 1), variance));
    });
    return y;
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(batchNormPart, { nFeatures: this.nFeatures, ...this.#options });
  }
}

/** `y = (x - mean) / √(variance + eps) · weight + bias`, with the statistics of each vector along the last axis. */
export class LayerNorm extends Module {
  readonly weight: Parameter;
  readonly bias: Parameter;
  readonly #eps: number;

  constructor(
    readonly nFeatures: number,
    options: LayerNormOptions = {},
  ) {
    super();
    check.options('LayerNorm', options, ['eps']);
    this.#eps = check.number('eps of LayerNorm', options.eps ?? 1e-5, { above: 0 });
    this.weight = scaleOf(check.integer('nFeatures of LayerNorm', nFeatures));
    this.bias = offsetOf(nFeatures);
  }

  protected forward(x: Tensor): Tensor {
    return layerNorm(x, { scale: this.weight.value, offset: this.bias.value, eps: this.#eps });
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(layerNormPart, { nFeatures: this.nFeatures, eps: this.#eps });
  }
}

const batchNormPart = corePart(
  'BatchNorm',
  ({ nFeatures, ...options }: BatchNormOptions & { nFeatures: number }): Module => new BatchNorm(nFeatures, options),
);
const layerNormPart = corePart(
  'LayerNorm',
  ({ nFeatures, ...options }: LayerNormOptions & { nFeatures: number }): Module => new LayerNorm(nFeatures, options),
);

export const normParts = [batchNormPart, layerNormPart];
