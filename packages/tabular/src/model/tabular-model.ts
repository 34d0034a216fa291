import {
  BatchNorm,
  check,
  Dropout,
  Embedding,
  LinBnDrop,
  Module,
  type Part,
  type Recipe,
  recipeOf,
  ReLU,
  Sequential,
  SigmoidRange,
  type Tensor,
  tf,
  toHostArray,
  toTensor,
} from '@onecycle/core';
import { identity } from '../identity.js';

/** The shape of the model that `tabularLearner` makes. */
export interface TabularModelOptions {
  /** The sizes of the hidden layers; by default 200 and 100. */
  readonly layers?: readonly number[] | undefined;
  /** Dropout after each hidden layer, or one value for all; by default none. */
  readonly ps?: number | readonly number[] | undefined;
  /** Dropout on the embeddings; by default none. */
  readonly embedP?: number | undefined;
  /** Keeps the outputs between these bounds. */
  readonly yRange?: readonly [low: number, high: number] | undefined;
  /** Batch norm in the hidden layers; true by default. */
  readonly useBn?: boolean | undefined;
  /** Batch norm on the continuous inputs; true by default. */
  readonly bnCont?: boolean | undefined;
  /** Batch norm on the outputs. */
  readonly bnFinal?: boolean | undefined;
}

export const MODEL_OPTIONS = ['layers', 'ps', 'embedP', 'yRange', 'useBn', 'bnCont', 'bnFinal'] as const;

/** All that a `TabularModel` is built from. */
export interface TabularModelConfig extends TabularModelOptions {
  /** For each categorical input, its number of categories and the width of their embedding. */
  readonly embSzs: readonly (readonly [count: number, width: number])[];
  /** How many continuous inputs follow the categorical ones. */
  readonly nCont: number;
  /** How many outputs it has. */
  readonly nOut: number;
  /** The places of the continuous inputs to ignore. Batch norm would magnify any change in one that never varied. */
  readonly ignored?: readonly number[];
  /** Brings outputs of about unit size to the target's own. */
  readonly yScale?: { readonly mean: readonly number[]; readonly std: readonly number[] } | undefined;
}

/** The usual width of an embedding for this many categories. */
export const embSzRule = (count: number): number => Math.min(600, Math.round(1.6 * count ** 0.56));

/** From `[n, categories + continuous]`, with categories as their numbers, to `[n, nOut]`. */
export class TabularModel extends Module {
  /** One for each categorical input. */
  readonly embeds: Embedding[];
  /** Dropout on the embeddings. */
  readonly embDrop: Dropout;
  /** Batch norm on the continuous inputs. */
  readonly bnCont: BatchNorm | undefined;
  /** From the embeddings and the continuous inputs, side by side, to the outputs. */
  readonly layers: Sequential;
  readonly #config: TabularModelConfig;

  constructor(config: TabularModelConfig) {
    super();
    check.options('TabularModel', config, ['embSzs', 'nCont', 'nOut', 'ignored', 'yScale', ...MODEL_OPTIONS]);
    const {
      embSzs,
      nCont,
      nOut,
      layers = [200, 100],
      ps = 0,
      embedP = 0,
      useBn = true,
      bnCont = true,
      bnFinal = false,
      yRange,
    } = config;
    for (const place of check.list('ignored', config.ignored ?? []))
      check.integer('Each of ignored', place, { min: 0 });
    for (const [name, flag] of Object.entries({ useBn, bnCont, bnFinal })) check.boolean(name, flag);
    for (const values of config.yScale ? [config.yScale.mean, config.yScale.std] : []) {
      check.oneOf('The length of each list in yScale', check.list('Each part of yScale', values).length, [nOut]);
      for (const value of values) check.number('Each value in yScale', value);
    }
    // With the defaults written out, so that an export does not depend on them.
    this.#config = { ...config, layers, ps, embedP, useBn, bnCont, bnFinal };
    this.embeds = embSzs.map(([count, width]) => new Embedding(count, width));
    this.embDrop = new Dropout(embedP);
    this.bnCont = bnCont && nCont > 0 ? new BatchNorm(nCont) : undefined;

    const sizes = [embSzs.reduce((sum, [, width]) => sum + width, nCont), ...check.list('layers', layers)];
    const dropouts = typeof ps === 'number' ? layers.map(() => ps) : check.list('ps', ps);
    check.oneOf('The length of ps', dropouts.length, [layers.length]);
    this.layers = new Sequential([
      ...dropouts.map(
        (p, layer) => new LinBnDrop(sizes[layer], sizes[layer + 1], { bn: useBn, p, act: new ReLU(), linFirst: true }),
      ),
      new LinBnDrop(sizes[layers.length], nOut, { bn: useBn && bnFinal, linFirst: true }),
      ...(yRange ? [new SigmoidRange(check.list('yRange', yRange)[0], yRange[1])] : []),
    ]);
  }

  protected forward(x: Tensor): Tensor {
    const { nCont, yScale } = this.#config;
    const inputs = [...this.#embedded(x), ...(nCont > 0 ? [this.#continuous(x)] : [])];
    const y = this.layers.call(tf.concat(inputs, 1));
    return yScale ? tf.add(tf.mul(y, [...yScale.std]), [...yScale.mean]) : y;
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(tabularModelPart, this.#config);
  }

  /** The columns are picked apart on the host, where that takes less time than a kernel's call. */
  #embedded(x: Tensor): Tensor[] {
    const { data, shape } = toHostArray(x);
    const [rows, width] = shape;
    const vectors = this.embeds.map((embed, column) => {
      const ids = new Int32Array(rows);
      for (let row = 0; row < rows; row++) ids[row] = data[row * width + column];
      return embed.call(toTensor({ data: ids, shape: [rows] }));
    });
    return this.embDrop.p > 0 && vectors.length > 0 ? [this.embDrop.call(tf.concat(vectors, 1))] : vectors;
  }

  #continuous(x: Tensor): Tensor {
    const { nCont, ignored = [] } = this.#config;
    const all = tf.slice(x, [0, this.embeds.length]);
    const used =
      ignored.length > 0
        ? tf.mul(
            all,
            Array.from({ length: nCont }, (_, place) => Number(!ignored.includes(place))),
          )
        : all;
    return this.bnCont?.call(used) ?? used;
  }
}

export const tabularModelPart: Part<Module, TabularModelConfig> = {
  plugin: identity,
  id: 'TabularModel',
  version: 1,
  build: (config) => new TabularModel(config),
};
