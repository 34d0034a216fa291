import {
  check,
  Dropout,
  Embedding,
  LayerNorm,
  type Module,
  OnecycleError,
  type Parameter,
  type Recipe,
  recipeOf,
  type StateTensor,
  type Tensor,
  tf,
  toHostArray,
  toTensor,
} from '@onecycle/core';
import { textPart } from '../../identity.js';
import { type DecoderConfig, type ClassifierConfig, type TextArchitecture, TextEncoder } from '../architecture.js';
import { carried, extended, stepsOf } from '../carried.js';
import {
  checkLayersConfig,
  INITIAL_SPREAD,
  type LayersConfig,
  MultiHeadAttention,
  type NormConfig,
  TRANSFORMER_TRAINING,
  TransformerLayer,
} from './layers.js';

/** The encoder of `transformer`, or of a pretrained one. */
export interface TransformerConfig extends LayersConfig, NormConfig {
  /** The window: how many positions it has learnt vectors for. */
  readonly ctxLen: number;
  /** Hides later tokens from each token. A language model needs that. */
  readonly mask: boolean;
  /** Normalizes the embedding's output, as BERT does. */
  readonly embedNorm: boolean;
}

class SelfAttention extends MultiHeadAttention {
  /** The keys and values of the tokens so far, which are used and extended only while `isCaching`. */
  readonly cache: { readonly keys: StateTensor; readonly values: StateTensor };
  isCaching = false;
  readonly #causal: boolean;

  constructor(config: TransformerConfig) {
    super(config);
    this.cache = { keys: carried(0, this.key.nOut), values: carried(0, this.key.nOut) };
    this.#causal = config.mask;
  }

  protected forward(x: Tensor, spans?: Tensor): Tensor {
    const [k, v] = [this.key.call(x), this.value.call(x)];
    const [keys, values] = this.isCaching ? [extended(this.cache.keys, k), extended(this.cache.values, v)] : [k, v];
    return this.attend(this.query.call(x), keys, values, { causal: this.#causal, spans });
  }
}

/** Vaswani et al., "Attention Is All You Need" (2017), with learnt positions. GPT-2 and BERT are configs of it. */
class Transformer extends TextEncoder {
  readonly embedding: Embedding;
  readonly positions: Embedding;
  readonly embeddingNorm: LayerNorm | undefined;
  readonly embeddingDropout: Dropout;
  readonly layers: readonly TransformerLayer<SelfAttention>[];
  readonly lastNorm: LayerNorm | undefined;
  readonly width: number;
  override readonly window: number;
  override readonly looksAhead: boolean;
  override readonly keepsTokens = true;
  readonly #config: TransformerConfig;

  constructor(vocabSz: number, given: TransformerConfig) {
    super();
    const config = (this.#config = {
      ...checkLayersConfig(given),
      ctxLen: check.integer('ctxLen', given.ctxLen, { min: 2 }),
      mask: check.boolean('mask', given.mask),
      embedNorm: check.boolean('embedNorm', given.embedNorm),
      preNorm: check.boolean('preNorm', given.preNorm),
      normEps: check.number('normEps', given.normEps, { above: 0 }),
    });
    const norm = (): LayerNorm => new LayerNorm(config.dModel, { eps: config.normEps });
    this.width = config.dModel;
    this.window = config.ctxLen;
    this.looksAhead = !config.mask;
    this.embedding = new Embedding(vocabSz, this.width, { std: INITIAL_SPREAD });
    this.positions = new Embedding(this.window, this.width, { std: INITIAL_SPREAD });
    this.embeddingNorm = config.embedNorm ? norm() : undefined;
    this.embeddingDropout = new Dropout(config.embedP);
    this.layers = Array.from({ length: config.nLayers }, () => new TransformerLayer(new SelfAttention(config), config));
    this.lastNorm = config.preNorm ? norm() : undefined;
  }

  protected forward(ids: Tensor, lengths?: Tensor): Tensor {
    const spans = lengths ? [spansOf(lengths)] : [];
    const x = this.layers.reduce((input, layer) => layer.call(input, ...spans), this.#embed(ids));
    return this.lastNorm?.call(x) ?? x;
  }

  override continueWith(ids: Tensor): Tensor {
    for (const { attention } of this.layers) attention.isCaching = true;
    try {
      return this.call(ids);
    } finally {
      for (const { attention } of this.layers) attention.isCaching = false;
    }
  }

  layerGroups(): Parameter[][] {
    const groups = this.layers.map((layer) => layer.parameters());
    groups[0].unshift(...this.positions.parameters(), ...(this.embeddingNorm?.parameters() ?? []));
    groups[groups.length - 1].push(...(this.lastNorm?.parameters() ?? []));
    return groups;
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(transformerPart, { vocabSz: this.embedding.count, ...this.#config });
  }

  #embed(ids: Tensor): Tensor {
    const { isCaching, cache } = this.layers[0].attention;
    const start = isCaching ? stepsOf(cache.keys) : 0;
    const end = start + stepsOf(ids);
    if (end > this.window)
      throw new OnecycleError(
        'BAD_SHAPE',
        `The transformer reads at most ${this.window} tokens, and was given ${end}.`,
      );
    const x = tf.add(this.embedding.call(ids), this.positions.call(tf.range(start, end, 1, 'int32')));
    return this.embeddingDropout.call(this.embeddingNorm?.call(x) ?? x);
  }
}

function spansOf(lengths: Tensor): Tensor {
  const data = Int32Array.from(Array.from(toHostArray(lengths).data, (length) => [0, length]).flat());
  return toTensor({ data, shape: [lengths.size, 2] });
}

export const transformerPart = textPart(
  'Transformer',
  ({ vocabSz, ...config }: TransformerConfig & { vocabSz: number }): Module => new Transformer(vocabSz, config),
);

const SHARED = {
  ctxLen: 512,
  nLayers: 12,
  nHeads: 12,
  dModel: 768,
  dHead: 64,
  dInner: 3072,
  embedP: 0.1,
  attnP: 0.1,
  residP: 0.1,
  ffP: 0.1,
  outputP: 0,
  doubleDrop: false,
  bias: true,
  scale: true,
  act: 'geluTanh',
  embedNorm: false,
  preNorm: false,
  normEps: 1e-5,
} as const;

/** fastai 1's sizes and dropouts for a `transformer` language model. */
export const tfmerLmConfig: TransformerConfig & DecoderConfig = Object.freeze({
  ...SHARED,
  mask: true,
  tieWeights: true,
  outBias: false,
});

/** fastai 1's sizes and dropouts for a `transformer` classifier, which reads in both directions. */
export const tfmerClasConfig: TransformerConfig & ClassifierConfig = Object.freeze({ ...SHARED, mask: false });

/** fastai 1's Transformer, to train from scratch. For GPT-2 and BERT, see `pretrainedTransformer`. */
export const transformer: TextArchitecture<TransformerConfig> = {
  name: 'transformer',
  lmConfig: tfmerLmConfig,
  clasConfig: tfmerClasConfig,
  training: TRANSFORMER_TRAINING,
  encoder: (vocabSz, config) => new Transformer(vocabSz, config),
};
