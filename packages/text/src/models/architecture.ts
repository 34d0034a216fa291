import { type Embedding, Module, type Parameter } from '@onecycle/core';

/**
 * Reads ids `[n, steps]` into features `[n, steps, width]`, a chunk at a time: each call goes on from the last, until
 * `reset`. What it carries is in state that is not persistent, with a row for each text. A call with more rows than the
 * last starts the new ones afresh, and one with fewer keeps the first.
 */
export abstract class TextEncoder extends Module {
  abstract readonly embedding: Embedding;
  abstract readonly width: number;

  /** The parameters of each layer above the embedding, first layers first. */
  abstract layerGroups(): Parameter[][];
}

/** Keys that end in `P` are probabilities of dropout, which `dropMult` scales. */
export interface HeadConfig {
  /** Dropout on the encoder's output. */
  readonly outputP: number;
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

/** A kind of encoder that both learners take. Give the encoder a recipe from your plugin, and its models export. */
export interface TextArchitecture<Config extends object = object> {
  readonly name: string;
  readonly lmConfig: Config & DecoderConfig;
  readonly clasConfig: Config & HeadConfig;
  readonly pretrained?: PretrainedArchives<Config> | undefined;
  /** With random weights. */
  encoder(vocabSz: number, config: Config): TextEncoder;
}
