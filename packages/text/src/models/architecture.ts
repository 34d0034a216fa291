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
  /** A row for each word. A decoder may share its weights. */
  abstract readonly embedding: Embedding;
  /** How many features it gives for each token. */
  abstract readonly width: number;
  /** The most tokens that it can relate to each other, if it cannot go on for ever. */
  readonly window: number | undefined = undefined;
  /** Whether a token's features depend on later tokens. Such an encoder needs a window, and makes no language model. */
  readonly looksAhead: boolean = false;
  /** Whether what it carries holds each token, as attention's does. A beam of it then takes far more memory. */
  readonly keepsTokens: boolean = false;

  /** Reads what follows the ids that it was given here since `reset`. An encoder with a window overrides it, to keep a cache. */
  continueWith(ids: Tensor): Tensor {
    return this.call(ids);
  }

  /** The parameters of each layer above the embedding, first layers first. */
  abstract layerGroups(): Parameter[][];
}

/** How the features of a text's tokens become one row: the last, the largest and the mean side by side; or the mean. */
export type Pooling = 'concat' | 'mean';

/** What a classifier's config has beside its encoder's keys. Keys that end in `P` are dropouts, which `dropMult` scales. */
export interface ClassifierConfig {
  /** Dropout on the encoder's output. */
  readonly outputP: number;
  /** What the head is given; by default `concat`. */
  readonly pooling?: Pooling;
}

/** What a language model's config has beside its encoder's keys. */
export interface DecoderConfig extends Pick<ClassifierConfig, 'outputP'> {
  /** Decodes with the embedding's own weights. */
  readonly tieWeights: boolean;
  /** Adds a bias to the score of each word. */
  readonly outBias: boolean;
}

/** Archives, each with a language model's `.pth` file and its `.pkl` word list. */
export interface PretrainedArchives<Config> {
  /** For texts that are read from their start. */
  readonly forward: { readonly url: string };
  /** For loaders with `{ backwards: true }`. */
  readonly backward?: { readonly url: string };
  /** What a config must hold for the weights to fit. */
  readonly config: Partial<Config>;
}

/** An encoder that was trained on the ids of the architecture's `tokenizer`. */
export interface PretrainedEncoder<Config> {
  /** What a config must hold for the weights to fit. */
  readonly config: Partial<Config>;
  /** Fetches the encoder's weights, under its own names. */
  weights(): Promise<Weights>;
}

/** A kind of encoder that both learners take. Give the encoder a recipe from your plugin, and its models export. */
export interface TextArchitecture<Config extends object = object> {
  /** What messages call it. */
  readonly name: string;
  /** A language model's defaults, which `config` may change key by key. */
  readonly lmConfig: Config & DecoderConfig;
  /** A classifier's defaults. */
  readonly clasConfig: Config & ClassifierConfig;
  /** Without it, a learner needs `{ pretrained: false }`. */
  readonly pretrained?: PretrainedArchives<Config> | PretrainedEncoder<Config> | undefined;
  /** The one that the pretrained weights were trained with, if they are tied to its ids. */
  readonly tokenizer?: Tokenizer | undefined;
  /** Defaults for these options of a learner, where AWD-LSTM's do not suit. */
  readonly training?: Readonly<{ alpha?: number; beta?: number; trainBn?: boolean; lr?: number }> | undefined;
  /** An encoder of `vocabSz` words, with random weights. */
  encoder(vocabSz: number, config: Config): TextEncoder;
}
