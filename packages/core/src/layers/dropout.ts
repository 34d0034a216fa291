import { dropout } from '@onecycle/ops';
import type { Tensor } from '@tensorflow/tfjs-core';
import { corePart } from '../plugin/core-part.js';
import { type Recipe, recipeOf } from '../plugin/part.js';
import { check } from '../support/check.js';
import { randomStream } from '../support/random.js';
import { Module } from './module.js';

/** In training, zeroes each value with probability `p`, and scales the others by `1 / (1 - p)`. */
export class Dropout extends Module {
  constructor(readonly p = 0.5) {
    super();
    check.number('p of Dropout', p, { min: 0, below: 1 });
  }

  protected forward(x: Tensor): Tensor {
    return this.training && this.p > 0 ? dropout(x, { p: this.p, seed: randomStream('dropout').seed() }) : x;
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(dropoutPart, { p: this.p });
  }
}

export const dropoutPart = corePart('Dropout', ({ p }: { p: number }): Module => new Dropout(p));
