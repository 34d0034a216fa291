import { type Embedding, Module, type Parameter, type Tensor, type Weights } from '@onecycle/core';
import type { Tokenizer } from '../tokens/index.js';

export const MOST_LAYERS = 100;

/**
 * Reads ids `[n, steps]` into features `[n, steps, width]`, a chunk at a time: each call goes on from the last, until
 * `reset`. What it carries is in state that is not persistent, with a row for each text. A call with more rows than the
 * last starts the new ones afresh, and one with fewer keeps the first.
 *
 * An encoder with a `window` reads each call by itself instead, and may be given the texts' lengths `[n]` as a second input.
 */
export abstract class TextEncoder extends Module {
  abstract readonly embedding: Embedding;
  abstract readonly width: number;
  /** The most tokens that it can relate to each other, if it cannot go on for ever. */
  readonly window: number | undefined = undefined;
  /** Whether a token's features depend on later tokens. Such an encoder needs a window, and makes no language model. */
  readonly looksAhead: boolean = false;
  /** Whether what it carries holds each token, as attention's does. A beam of it then takes far more memory. */
  readonly keepsTokens: boolean = false;

  /** Reads what follows the ids that it was given here since `reset`. An encoder with a window overrides it, to keep a cache. */
  goOn(ids: Tensor): Tensor {
    return this.call(ids);
  }

  /** The parameters of each layer above the embedding, first layers first. */
  abstract layerGroups(): Parameter[][];
}

export type Pooling = 'concat' | 'mean';

/** Keys that end in `P` are probabilities of dropout, which `dropMult` scales. */
export interface HeadConfig {
  /** Dropout on the encoder's output. */
  readonly outputP: number;
  /** What a classifier's head is given: by default the last, the largest and the mean features, side by side. */
  readonly pooling?: Pooling;
}

export interface DecoderConfig extends HeadConfig {
  /** Decodes with the embedding's own weights. */
  readonly tieWeights: boolean;
  readonly outBias: boolean;
}

/** Archives, each with a language model's `.pth` file and its `.pkl` word list. */
export interface PretrainedArchives<Config> {
  readonly forward: { readonly url: string };
  readonly backward?: { readonly url: string };
  /** What a config must hold for the weights to fit. */
  readonly config: Partial<Config>;
}

/** An encoder that was trained on the ids of the architecture's `tokenizer`. */
export interface PretrainedEncoder<Config> {
  /** What a config must hold for the weights to fit. */
  readonly config: Partial<Config>;
  weights(): Promise<Weights>;
}

/** A kind of encoder that both learners take. Give the encoder a recipe from your plugin, and its models export. */
export interface TextArchitecture<Config extends object = object> {
  readonly name: string;
  readonly lmConfig: Config & DecoderConfig;
  readonly clasConfig: Config & HeadConfig;
  readonly pretrained?: PretrainedArchives<Config> | PretrainedEncoder<Config> | undefined;
  readonly tokenizer?: Tokenizer | undefined;
  /** Defaults for these options of a learner, where AWD-LSTM's do not suit. */
  readonly training?: Readonly<{ alpha?: number; beta?: number; trainBn?: boolean; lr?: number }> | undefined;
  /** With random weights. */
  encoder(vocabSz: number, config: Config): TextEncoder;
}
