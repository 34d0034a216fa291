import { adaptiveAvgPool2d, adaptiveMaxPool2d, avgPool2d, maxPool2d, type Pair } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { corePart } from '../plugin/core-part.js';
import { type Part, type Recipe, recipeOf } from '../plugin/part.js';
import { check } from '../support/check.js';
import { Module } from './module.js';
import { type Size, toPair } from './size.js';

/** The options of `MaxPool2d` and `AvgPool2d`. */
export interface Pool2dOptions {
  /** By default the window's size. */
  readonly stride?: Size;
  /** Added on both sides, and at most half of the window's size; by default 0. */
  readonly padding?: Size;
}

interface Window {
  readonly size: Pair;
  readonly stride: Pair;
  readonly padding: Pair;
}

abstract class Pool2d extends Module {
  /** @internal */
  protected readonly window: Window;

  constructor(size: Size, options: Pool2dOptions = {}) {
    super();
    check.options('A pooling layer', options, ['stride', 'padding']);
    this.window = {
      size: toPair('The size of a pooling window', size),
      stride: toPair('The stride of pooling', options.stride ?? size),
      padding: toPair('The padding of pooling', options.padding ?? 0, { min: 0 }),
    };
  }
}

/** The largest value of each window of `[n, h, w, c]`. */
export class MaxPool2d extends Pool2d {
  protected forward(x: tf.Tensor): tf.Tensor {
    return maxPool2d(x, this.window);
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(maxPart, this.window);
  }
}

/** The mean of each window of `[n, h, w, c]`; padding counts as zeros. */
export class AvgPool2d extends Pool2d {
  protected forward(x: tf.Tensor): tf.Tensor {
    return avgPool2d(x, this.window);
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(avgPart, this.window);
  }
}

/** On each side. A damaged file could otherwise ask for billions of windows. */
const LARGEST_OUTPUT = 4096;

abstract class AdaptivePool2d extends Module {
  readonly outputSize: Pair;

  constructor(outputSize: Size = 1) {
    super();
    this.outputSize = toPair('The output size of pooling', outputSize, { max: LARGEST_OUTPUT });
  }
}

/** Max pooling from any height and width to `outputSize`. */
export class AdaptiveMaxPool2d extends AdaptivePool2d {
  protected forward(x: tf.Tensor): tf.Tensor {
    return adaptiveMaxPool2d(x, this.outputSize);
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(adaptiveMaxPart, { outputSize: this.outputSize });
  }
}

/** Average pooling from any height and width to `outputSize`. */
export class AdaptiveAvgPool2d extends AdaptivePool2d {
  protected forward(x: tf.Tensor): tf.Tensor {
    return adaptiveAvgPool2d(x, this.outputSize);
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(adaptiveAvgPart, { outputSize: this.outputSize });
  }
}

/** Adaptive max pooling and then average pooling, side by side: twice the channels. */
export class AdaptiveConcatPool2d extends AdaptivePool2d {
  protected forward(x: tf.Tensor): tf.Tensor {
    return tf.concat([adaptiveMaxPool2d(x, this.outputSize), adaptiveAvgPool2d(x, this.outputSize)], 3);
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(adaptiveConcatPart, { outputSize: this.outputSize });
  }
}

function windowPart(id: string, Layer: new (size: Size, options: Pool2dOptions) => Module): Part<Module, Window> {
  return corePart(id, ({ size, ...options }: Window) => new Layer(size, options));
}

function adaptivePart(id: string, Layer: new (outputSize: Size) => Module): Part<Module, { outputSize: Pair }> {
  return corePart(id, ({ outputSize }: { outputSize: Pair }) => new Layer(outputSize));
}

const maxPart = windowPart('MaxPool2d', MaxPool2d);
const avgPart = windowPart('AvgPool2d', AvgPool2d);
const adaptiveMaxPart = adaptivePart('AdaptiveMaxPool2d', AdaptiveMaxPool2d);
const adaptiveAvgPart = adaptivePart('AdaptiveAvgPool2d', AdaptiveAvgPool2d);
const adaptiveConcatPart = adaptivePart('AdaptiveConcatPool2d', AdaptiveConcatPool2d);

export const poolingParts = [maxPart, avgPart, adaptiveMaxPart, adaptiveAvgPart, adaptiveConcatPart];
