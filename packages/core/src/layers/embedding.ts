import { embedding } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { corePart } from '../plugin/core-part.js';
import { type Recipe, recipeOf } from '../plugin/part.js';
import { check } from '../support/check.js';
import { init } from './init.js';
import { Module } from './module.js';
import { Parameter } from './state.js';

/** The options of `Embedding`. */
export interface EmbeddingOptions {
  /** The spread of the initial weights; by default 0.01. */
  readonly std?: number;
  /** A row that gets no gradient. */
  readonly padIndex?: number | undefined;
}

/** Looks up a learnt vector for each id: from `[…]` to `[…, width]`. The weight is `[count, width]`. */
export class Embedding extends Module {
  readonly weight: Parameter;
  readonly #padIndex: number | undefined;

  constructor(
    readonly count: number,
    readonly width: number,
    options: EmbeddingOptions = {},
  ) {
    super();
    check.options('Embedding', options, ['std', 'padIndex']);
    const { std = 0.01, padIndex } = options;
    const shape = [check.integer('count of Embedding', count), check.integer('width of Embedding', width)];
    this.weight = new Parameter(shape, init.truncatedNormal(check.number('std of Embedding', std, { min: 0 })));
    this.#padIndex =
      padIndex === undefined ? undefined : check.integer('padIndex', padIndex, { min: 0, max: count - 1 });
  }

  protected forward(ids: tf.Tensor): tf.Tensor {
    return embedding(this.weight.value, ids.dtype === 'int32' ? ids : tf.cast(ids, 'int32'), {
      padIndex: this.#padIndex,
    });
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(embeddingPart, { count: this.count, width: this.width, padIndex: this.#padIndex });
  }
}

type Config = Pick<EmbeddingOptions, 'padIndex'> & { count: number; width: number };

export const embeddingPart = corePart(
  'Embedding',
  ({ count, width, padIndex }: Config): Module => new Embedding(count, width, { padIndex }),
);
