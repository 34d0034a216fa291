import {
  check,
  Embedding,
  Module,
  type Part,
  type Recipe,
  recipeOf,
  SigmoidRange,
  type Tensor,
  tf,
} from '@onecycle/core';
import { identity } from './identity.js';

export interface DotProductConfig {
  readonly nUsers: number;
  readonly nItems: number;
  /** How many numbers describe a user's taste, and an item's appeal. */
  readonly nFactors: number;
  /** Keeps predictions in this range. They never reach its ends, so make it a little wider than the ratings. */
  readonly yRange?: readonly [low: number, high: number] | undefined;
}

/** `user · item + user's bias + item's bias`: from indices of `[batch, 2]` to ratings of `[batch, 1]`. */
export class DotProduct extends Module {
  // Layers in public fields are found, trained and saved, under the names of the fields.
  readonly userFactors: Embedding;
  readonly itemFactors: Embedding;
  readonly userBias: Embedding;
  readonly itemBias: Embedding;
  readonly range: SigmoidRange | undefined;

  constructor(readonly config: DotProductConfig) {
    super();
    check.options('DotProduct', config, ['nUsers', 'nItems', 'nFactors', 'yRange']);
    const { nUsers, nItems, nFactors, yRange } = config;
    for (const [name, size] of Object.entries({ nUsers, nItems, nFactors })) check.integer(name, size);
    if (yRange !== undefined) check.list('yRange', yRange);

    this.userFactors = new Embedding(nUsers, nFactors);
    this.itemFactors = new Embedding(nItems, nFactors);
    this.userBias = new Embedding(nUsers, 1);
    this.itemBias = new Embedding(nItems, 1);
    this.range = yRange && new SigmoidRange(...yRange);
  }

  // Nothing needs disposing here: `call` frees the tensors in between.
  protected forward(pairs: Tensor): Tensor {
    const [users, items] = tf.unstack(pairs, 1);
    const match = tf.sum(tf.mul(this.userFactors.call(users), this.itemFactors.call(items)), 1, true);
    const bias = tf.add(this.userBias.call(users), this.itemBias.call(items));
    const rating = tf.add(match, bias);
    return this.range?.call(rating) ?? rating;
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(dotProductPart, this.config);
  }
}

export const dotProductPart: Part<Module, DotProductConfig> = {
  plugin: identity,
  id: 'DotProduct',
  version: 1,
  build: (config) => new DotProduct(config),
};
