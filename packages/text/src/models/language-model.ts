import { check, init, Module, OnecycleError, Parameter, type Recipe, recipeOf, type Tensor } from '@onecycle/core';
import { linear } from '@onecycle/ops';
import { textPart } from '../identity.js';
import type { DecoderConfig, TextArchitecture, TextEncoder } from './architecture.js';
import { checkArchitecture, resolveConfig } from './config.js';
import { RNNDropout } from './dropouts.js';
import { checkEncoder, type EncoderOutput, TextModel } from './text-model.js';

/** From features `[n, steps, width]` to a score for each word. */
class LinearDecoder extends Module {
  readonly dropout: RNNDropout;
  readonly weight: Parameter;
  readonly bias: Parameter | undefined;

  constructor({ embedding, width }: TextEncoder, { outputP, tieWeights, outBias }: DecoderConfig) {
    super();
    if (tieWeights && width !== embedding.width) {
      const found = `The encoder's output is ${width} wide and its embedding ${embedding.width}, so they cannot share weights.`;
      throw new OnecycleError('BAD_OPTION', `${found} Set tieWeights to false.`);
    }
    this.dropout = new RNNDropout(outputP);
    this.weight = tieWeights ? embedding.weight : new Parameter([embedding.count, width], init.uniform(-0.1, 0.1));
    this.bias = outBias ? new Parameter([embedding.count], init.constant(0), { role: 'bias' }) : undefined;
  }

  protected forward(features: Tensor): Tensor {
    return linear(this.dropout.call(features), this.weight.value, this.bias?.value);
  }
}

/** Scores the next word after each of the ids `[n, steps]`, as `[n, steps, words]`. Calls follow on as its encoder's do. */
export class LanguageModel extends TextModel {
  readonly encoder: TextEncoder;
  /** From the encoder's features to a score for each word. */
  readonly decoder: Module & { readonly dropout: RNNDropout };
  readonly #config: DecoderConfig;

  constructor(encoder: TextEncoder, { outputP, tieWeights, outBias }: DecoderConfig) {
    super();
    for (const [name, value] of Object.entries({ tieWeights, outBias })) check.boolean(name, value);
    this.#config = { outputP, tieWeights, outBias };
    this.encoder = checkEncoder(encoder);
    if (encoder.looksAhead) {
      const found = 'This encoder reads in both directions, so it would see the word that it is to predict.';
      throw new OnecycleError(
        'BAD_OPTION',
        `${found} Use it in a classifier; a language model needs GPT-2, or { mask: true }.`,
      );
    }
    this.decoder = new LinearDecoder(encoder, this.#config);
  }

  protected forward(ids: Tensor): Tensor {
    return this.decoder.call(this.encoder.call(ids));
  }

  /** The embedding is in the last group, with the decoder: new words have the most to learn. */
  parameterGroups(): Parameter[][] {
    const words = new Set([...this.encoder.embedding.parameters(), ...this.decoder.parameters()]);
    return [...this.encoder.layerGroups(), [...words]];
  }

  onEncoderOutput(hook: (hidden: EncoderOutput) => void): { dispose(): void } {
    return this.decoder.dropout.onForward(({ inputs: [raw], output }) => hook({ raw, dropped: output }));
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(languageModelPart, this.#config, [this.encoder]);
  }
}

export const languageModelPart = textPart(
  'LanguageModel',
  (config: DecoderConfig, [encoder]): Module => new LanguageModel(encoder as TextEncoder, config),
);

export interface LanguageModelOptions<Config> {
  /** Changes to the architecture's `lmConfig`. */
  readonly config?: Partial<Config & DecoderConfig> | undefined;
  /** Scales every dropout; by default 1. */
  readonly dropMult?: number | undefined;
}

/** A language model with random weights. */
export function getLanguageModel<Config extends object>(
  arch: TextArchitecture<Config>,
  vocabSz: number,
  options: LanguageModelOptions<NoInfer<Config>> = {},
): LanguageModel {
  check.options('getLanguageModel', options, ['config', 'dropMult']);
  checkArchitecture(arch);
  const config = resolveConfig(arch.lmConfig, options.config ?? {}, options.dropMult ?? 1);
  return new LanguageModel(arch.encoder(check.integer('vocabSz', vocabSz, { min: 2 }), config), config);
}
