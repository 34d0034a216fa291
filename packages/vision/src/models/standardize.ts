import { Module, type Recipe, recipeOf, type Tensor } from '@onecycle/core';
import { visionPart } from '../identity.js';
import { checkStats, type ImageStats, standardize } from '../transforms/normalize.js';

/** `normalize` as a model's first layer. There it cannot be forgotten when the model meets other loaders. */
export class Standardize extends Module {
  readonly stats: ImageStats;

  constructor(stats: ImageStats) {
    super();
    this.stats = checkStats(stats);
  }

  protected forward(x: Tensor): Tensor {
    return standardize(x, this.stats);
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(standardizePart, this.stats);
  }
}

export const standardizePart = visionPart('Standardize', (stats: ImageStats): Module => new Standardize(stats));
