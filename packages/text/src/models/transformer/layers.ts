// What every kind of transformer is made of.
import { check, Dropout, init, LayerNorm, Linear, Module, randomStream, type Tensor, tf } from '@onecycle/core';
import { attention, type AttentionOptions, gelu } from '@onecycle/ops';
import { MOST_LAYERS } from '../architecture.js';

const ACTIVATIONS = {
  relu: (x: Tensor): Tensor => tf.relu(x),
  swish: (x: Tensor): Tensor => tf.mul(x, tf.sigmoid(x)),
  gelu: (x: Tensor): Tensor => gelu(x),
  geluTanh: (x: Tensor): Tensor => gelu(x, { approximate: 'tanh' }),
};

export const INITIAL_SPREAD = 0.02;

export interface LayersConfig {
  readonly nLayers: number;
  /** How many heads of attention each layer has. */
  readonly nHeads: number;
  /** The width of the embedding, and of each layer's output. */
  readonly dModel: number;
  /** The width of each head. */
  readonly dHead: number;
  /** The width within a feed-forward block. */
  readonly dInner: number;
  /** Dropout on the embedding's output. */
  readonly embedP: number;
  /** Dropout on the weights of attention. */
  readonly attnP: number;
  /** Dropout on the output of attention. */
  readonly residP: number;
  /** Dropout on the output of a feed-forward block and, with `doubleDrop`, within it. */
  readonly ffP: number;
  /** Applies `ffP` within a feed-forward block too. */
  readonly doubleDrop: boolean;
  /** Whether the projections of attention have a bias. */
  readonly bias: boolean;
  /** Divides the scores by the root of `dHead`. */
  readonly scale: boolean;
  /** `geluTanh` is the approximation that fastai 1 and GPT-2 use. */
  readonly act: 'relu' | 'swish' | 'gelu' | 'geluTanh';
}

/** These keys of a config, once they are checked. */
export function checkLayersConfig(config: LayersConfig): LayersConfig {
  const { nLayers, nHeads, dModel, dHead, dInner, embedP, attnP, residP, ffP, doubleDrop, bias, scale, act } = config;
  const [sizes, dropouts, flags] = [
    { nHeads, dModel, dHead, dInner },
    { embedP, attnP, residP, ffP },
    { doubleDrop, bias, scale },
  ];
  check.integer('nLayers', nLayers, { max: MOST_LAYERS });
  for (const [name, size] of Object.entries(sizes)) check.integer(name, size);
  for (const [name, p] of Object.entries(dropouts)) check.number(name, p, { min: 0, below: 1 });
  for (const [name, flag] of Object.entries(flags)) check.boolean(name, flag);
  check.oneOf('act', act, Object.keys(ACTIVATIONS));
  return { nLayers, ...sizes, ...dropouts, ...flags, act };
}

export function projection(nIn: number, nOut: number, bias = true): Linear {
  const layer = new Linear(nIn, nOut, { bias });
  layer.weight.initialize(init.normal(0, INITIAL_SPREAD));
  layer.bias?.initialize(init.constant(0));
  return layer;
}

/** The projections around attention. A subclass says what the queries attend to. */
export abstract class MultiHeadAttention extends Module {
  readonly query: Linear;
  readonly key: Linear;
  readonly value: Linear;
  readonly output: Linear;
  protected readonly heads: number;
  protected readonly scale: number;
  readonly #p: number;

  constructor({ nHeads, dModel, dHead, attnP, bias, scale }: LayersConfig) {
    super();
    this.query = projection(dModel, nHeads * dHead, bias);
    this.key = projection(dModel, nHeads * dHead, bias);
    this.value = projection(dModel, nHeads * dHead, bias);
    this.output = projection(nHeads * dHead, dModel, bias);
    this.heads = nHeads;
    this.scale = scale ? 1 / Math.sqrt(dHead) : 1;
    this.#p = attnP;
  }

  protected attend(
    q: Tensor,
    k: Tensor,
    v: Tensor,
    sight: Pick<AttentionOptions, 'causal' | 'spans' | 'bias'>,
  ): Tensor {
    const dropout = this.training && this.#p > 0 ? { p: this.#p, seed: randomStream('dropout').seed() } : undefined;
    return this.output.call(attention(q, k, v, { ...sight, heads: this.heads, scale: this.scale, dropout }));
  }
}

class FeedForward extends Module {
  readonly widen: Linear;
  readonly dropout: Dropout;
  readonly narrow: Linear;
  readonly #activate: (x: Tensor) => Tensor;

  constructor({ dModel, dInner, ffP, doubleDrop, act }: LayersConfig) {
    super();
    this.widen = projection(dModel, dInner);
    this.dropout = new Dropout(doubleDrop ? ffP : 0);
    this.narrow = projection(dInner, dModel);
    this.#activate = ACTIVATIONS[act];
  }

  protected forward(x: Tensor): Tensor {
    return this.narrow.call(this.dropout.call(this.#activate(this.widen.call(x))));
  }
}

export interface NormConfig {
  /** Normalizes the input of each block, and the last output, as GPT-2 does; otherwise, each block's output. */
  readonly preNorm: boolean;
  /** Added to the variance in each layer norm. */
  readonly normEps: number;
}

/** Attention and a feed-forward block, each added to its input. Further inputs go to the attention. */
export class TransformerLayer<Attention extends Module> extends Module {
  readonly attention: Attention;
  readonly attentionDropout: Dropout;
  readonly attentionNorm: LayerNorm;
  readonly feedForward: Module;
  readonly feedForwardDropout: Dropout;
  readonly feedForwardNorm: LayerNorm;
  readonly #preNorm: boolean;

  constructor(attention: Attention, config: LayersConfig & Partial<NormConfig>) {
    super();
    const { dModel, residP, ffP, preNorm = false, normEps: eps = 1e-5 } = config;
    this.attention = attention;
    this.attentionDropout = new Dropout(residP);
    this.attentionNorm = new LayerNorm(dModel, { eps });
    this.feedForward = new FeedForward(config);
    this.feedForwardDropout = new Dropout(ffP);
    this.feedForwardNorm = new LayerNorm(dModel, { eps });
    this.#preNorm = preNorm;
  }

  protected forward(x: Tensor, ...more: Tensor[]): Tensor {
    const attend = (input: Tensor): Tensor => this.attentionDropout.call(this.attention.call(input, ...more));
    const feed = (input: Tensor): Tensor => this.feedForwardDropout.call(this.feedForward.call(input));
    return this.#added(this.#added(x, attend, this.attentionNorm), feed, this.feedForwardNorm);
  }

  #added(x: Tensor, block: (x: Tensor) => Tensor, norm: LayerNorm): Tensor {
    return this.#preNorm ? tf.add(x, block(norm.call(x))) : norm.call(tf.add(x, block(x)));
  }
}

/** The penalties of AWD-LSTM would fight layer norm, and a frozen layer norm that trains would cost a whole backward pass. */
export const TRANSFORMER_TRAINING = Object.freeze({ alpha: 0, beta: 0, trainBn: false });
