import { type ConvAttrs, conv2d } from '@onecycle/ops';
import type { Tensor } from '@tensorflow/tfjs-core';
import { corePart } from '../plugin/core-part.js';
import { type Recipe, recipeOf } from '../plugin/part.js';
import { check } from '../support/check.js';
import { OnecycleError } from '../support/errors.js';
import { init } from './init.js';
import { Module } from './module.js';
import { type Size, toPair } from './size.js';
import { Parameter } from './state.js';

/** The options of `Conv2d`. */
export interface Conv2dOptions {
  /** By default 1. */
  readonly stride?: Size;
  /** Zeros added on both sides, as in PyTorch. */
  readonly padding?: Size;
  /** The distance between the taps of the filter; by default 1. */
  readonly dilation?: Size;
  /** Convolves this many equal groups of channels apart; by default 1. */
  readonly groups?: number;
  /** True by default. */
  readonly bias?: boolean;
}

/** Convolution from `[n, h, w, nIn]` to `[n, h′, w′, nOut]`. The weight is `[kh, kw, nIn / groups, nOut]`. */
export class Conv2d extends Module {
  readonly weight: Parameter;
  readonly bias: Parameter | undefined;
  readonly #attrs: ConvAttrs;

  constructor(
    readonly nIn: number,
    readonly nOut: number,
    readonly kernelSize: Size,
    options: Conv2dOptions = {},
  ) {
    super();
    check.options('Conv2d', options, ['stride', 'padding', 'dilation', 'groups', 'bias']);
    const { stride = 1, padding = 0, dilation = 1, groups = 1, bias = true } = options;
    this.#attrs = {
      stride: toPair('stride of Conv2d', stride),
      padding: toPair('padding of Conv2d', padding, { min: 0 }),
      dilation: toPair('dilation of Conv2d', dilation),
      groups: check.integer('groups of Conv2d', groups),
    };
    if (check.integer('nIn of Conv2d', nIn) % groups !== 0 || check.integer('nOut of Conv2d', nOut) % groups !== 0) {
      throw new OnecycleError('BAD_OPTION', `groups of Conv2d must divide both ${nIn} and ${nOut}, but is ${groups}.`);
    }
    const [height, width] = toPair('kernelSize of Conv2d', kernelSize);
    const start = init.fanUniform((height * width * nIn) / groups);
    this.weight = new Parameter([height, width, nIn / groups, nOut], start);
    this.bias = bias ? new Parameter([nOut], start, { role: 'bias' }) : undefined;
  }

  protected forward(x: Tensor): Tensor {
    return conv2d(x, this.weight.value, { ...this.#attrs, bias: this.bias?.value });
  }

  override get recipe(): Recipe | undefined {
    const { nIn, nOut, kernelSize } = this;
    return recipeOf(convPart, { nIn, nOut, kernelSize, ...this.#attrs, bias: this.bias !== undefined });
  }
}

type ConvConfig = Conv2dOptions & { nIn: number; nOut: number; kernelSize: Size };

export const convPart = corePart(
  'Conv2d',
  ({ nIn, nOut, kernelSize, ...options }: ConvConfig): Module => new Conv2d(nIn, nOut, kernelSize, options),
);
