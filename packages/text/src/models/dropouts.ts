import { Dropout, type Embedding, type Module, type Recipe, recipeOf, type Tensor, tf } from '@onecycle/core';
import { embedding } from '@onecycle/ops';
import { textPart } from '../identity.js';

/** Dropout on `[n, steps, width]` that drops the same features of a text at every step. */
export class RNNDropout extends Dropout {
  protected override forward(x: Tensor): Tensor {
    if (!this.training || this.p === 0) return x;
    return tf.mul(x, super.forward(tf.ones([x.shape[0], 1, ...x.shape.slice(2)])));
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(rnnDropoutPart, { p: this.p });
  }
}

export const rnnDropoutPart = textPart('RNNDropout', ({ p }: { p: number }): Module => new RNNDropout(p));

/** An embedding's lookup that drops whole words, wherever in the batch they occur. */
export class EmbeddingDropout extends Dropout {
  constructor(
    /** The table that words are looked up in. */
    readonly embedding: Embedding,
    p: number,
  ) {
    super(p);
  }

  protected override forward(ids: Tensor): Tensor {
    const vectors = this.embedding.call(ids);
    if (!this.training || this.p === 0) return vectors;
    // Looking the mask up costs less than masking the whole table.
    return tf.mul(vectors, embedding(super.forward(tf.ones([this.embedding.count, 1])), ids));
  }

  override get recipe(): undefined {
    return undefined;
  }
}
