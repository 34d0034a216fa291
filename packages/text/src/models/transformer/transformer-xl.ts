import {
  check,
  Dropout,
  Embedding,
  init,
  type Module,
  OnecycleError,
  Parameter,
  type Recipe,
  recipeOf,
  type StateTensor,
  type Tensor,
  toHostArray,
  toTensor,
} from '@onecycle/core';
import { textPart } from '../../identity.js';
import { type DecoderConfig, type ClassifierConfig, type TextArchitecture, TextEncoder } from '../architecture.js';
import { carried, rowsOf, stepsOf } from '../carried.js';
import {
  checkLayersConfig,
  INITIAL_SPREAD,
  type LayersConfig,
  TRANSFORMER_TRAINING,
  TransformerLayer,
} from './layers.js';
import { distanceWaves, RelativeAttention } from './relative-attention.js';

/** The encoder of `transformerXl`. */
export interface TransformerXlConfig extends LayersConfig {
  /** How many tokens each layer remembers from earlier calls. */
  readonly memLen: number;
}

/** Dai et al., "Transformer-XL: Attentive Language Models Beyond a Fixed-Length Context" (2019). */
class TransformerXl extends TextEncoder {
  readonly embedding: Embedding;
  readonly embeddingDropout: Dropout;
  readonly u: Parameter;
  readonly v: Parameter;
  readonly layers: readonly TransformerLayer<RelativeAttention>[];
  /** How many steps of the memory are each text's own. One that began later than the others has zeros before them. */
  readonly remembered: StateTensor = carried();
  readonly width: number;
  override readonly keepsTokens = true;
  readonly #config: TransformerXlConfig;

  constructor(vocabSz: number, given: TransformerXlConfig) {
    super();
    const config = (this.#config = { ...checkLayersConfig(given), memLen: check.integer('memLen', given.memLen) });
    this.width = config.dModel;
    if (this.width % 2 === 1)
      throw new OnecycleError('BAD_OPTION', `dModel must be even, for sines and cosines, but is ${this.width}.`);
    this.embedding = new Embedding(vocabSz, this.width, { std: INITIAL_SPREAD });
    this.embeddingDropout = new Dropout(config.embedP);
    this.u = new Parameter([config.nHeads * config.dHead], init.normal(0, INITIAL_SPREAD));
    this.v = new Parameter([config.nHeads * config.dHead], init.normal(0, INITIAL_SPREAD));
    this.layers = Array.from(
      { length: config.nLayers },
      () => new TransformerLayer(new RelativeAttention(config), config),
    );
  }

  protected forward(ids: Tensor): Tensor {
    const [count, steps, past] = [ids.shape[0], stepsOf(ids), stepsOf(this.layers[0].attention.memory)];
    const own = Array.from(toHostArray(rowsOf(this.remembered, count)).data);
    const data = Int32Array.from(own.flatMap((length) => [past - length, past + steps]));
    const shared = [
      toTensor({ data, shape: [count, 2] }),
      distanceWaves(past + steps, this.width),
      this.u.value,
      this.v.value,
    ];
    const next = Float32Array.from(own, (length) => Math.min(this.#config.memLen, length + steps));
    this.remembered.write({ data: next, shape: [count] });
    return this.layers.reduce(
      (x, layer) => layer.call(x, ...shared),
      this.embeddingDropout.call(this.embedding.call(ids)),
    );
  }

  layerGroups(): Parameter[][] {
    const [first, ...others] = this.layers.map((layer) => layer.parameters());
    return [[this.u, this.v, ...first], ...others];
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(transformerXlPart, { vocabSz: this.embedding.count, ...this.#config });
  }
}

export const transformerXlPart = textPart(
  'TransformerXl',
  ({ vocabSz, ...config }: TransformerXlConfig & { vocabSz: number }): Module => new TransformerXl(vocabSz, config),
);

/** fastai 1's sizes and dropouts for a `transformerXl` classifier. */
export const tfmerXlClasConfig: TransformerXlConfig & ClassifierConfig = Object.freeze({
  memLen: 150,
  nLayers: 12,
  nHeads: 10,
  dModel: 410,
  dHead: 41,
  dInner: 2100,
  embedP: 0.1,
  attnP: 0.1,
  residP: 0.1,
  ffP: 0.1,
  outputP: 0.1,
  doubleDrop: true,
  bias: false,
  scale: true,
  act: 'relu',
});

/** fastai 1's sizes and dropouts for a `transformerXl` language model. */
export const tfmerXlLmConfig: TransformerXlConfig & DecoderConfig = Object.freeze({
  ...tfmerXlClasConfig,
  tieWeights: true,
  outBias: true,
});

/** A transformer with relative positions and a memory, so it reads texts of any length. */
export const transformerXl: TextArchitecture<TransformerXlConfig> = {
  name: 'transformer-xl',
  lmConfig: tfmerXlLmConfig,
  clasConfig: tfmerXlClasConfig,
  training: TRANSFORMER_TRAINING,
  encoder: (vocabSz, config) => new TransformerXl(vocabSz, config),
};
