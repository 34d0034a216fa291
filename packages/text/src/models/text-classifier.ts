import {
  check,
  LinBnDrop,
  type Module,
  OnecycleError,
  type Parameter,
  pick,
  type Recipe,
  recipeOf,
  ReLU,
  Sequential,
  SigmoidRange,
  type Tensor,
} from '@onecycle/core';
import { textPart } from '../identity.js';
import type { HeadConfig, TextArchitecture, TextEncoder } from './architecture.js';
import { checkArchitecture, resolveConfig } from './config.js';
import { maskedConcatPool } from './pooling.js';
import { type ChunkOptions, SentenceEncoder } from './sentence-encoder.js';
import { type Hidden, TextModel } from './text-model.js';

/** From padded ids `[n, longest]` to `[n, nOut]`. The head's input is three times as wide as the encoder's output. */
export class TextClassifier extends TextModel {
  readonly body: SentenceEncoder;
  readonly head: Module;

  constructor(encoder: TextEncoder, head: Module, options: ChunkOptions = {}) {
    super();
    this.body = new SentenceEncoder(encoder, options);
    this.head = head;
  }

  get encoder(): TextEncoder {
    return this.body.encoder;
  }

  protected forward(ids: Tensor): Tensor {
    return this.head.call(maskedConcatPool(this.body.call(ids), this.body.maskOf(ids)));
  }

  parameterGroups(): Parameter[][] {
    return [this.encoder.embedding.parameters(), ...this.encoder.layerGroups(), this.head.parameters()];
  }

  onHidden(hook: (hidden: Hidden) => void): { dispose(): void } {
    return this.body.onForward(({ output }) => hook({ raw: output, dropped: output }));
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(textClassifierPart, pick(this.body, ['seqLen', 'maxLen']), [this.encoder, this.head]);
  }
}

export const textClassifierPart = textPart(
  'TextClassifier',
  (config: ChunkOptions, [encoder, head]): Module => new TextClassifier(encoder as TextEncoder, head as Module, config),
);

export interface TextClassifierOptions<Config> extends ChunkOptions {
  /** Changes to the architecture's `clasConfig`. */
  readonly config?: Partial<Config & HeadConfig> | undefined;
  /** Scales every dropout of the config; by default 1, and 0.5 in a learner. */
  readonly dropMult?: number | undefined;
  /** The widths of the head's hidden layers; by default `[50]`. */
  readonly linFtrs?: readonly number[] | undefined;
  /** The dropout after each of them; by default 0.1. */
  readonly ps?: readonly number[] | undefined;
  /** Bounds the outputs, for a quantity. */
  readonly yRange?: readonly [low: number, high: number] | undefined;
}

export const CLASSIFIER_OPTIONS = ['config', 'dropMult', 'seqLen', 'maxLen', 'linFtrs', 'ps', 'yRange'] as const;

/** A text classifier with random weights. */
export function getTextClassifier<Config extends object>(
  arch: TextArchitecture<Config>,
  vocabSz: number,
  nOut: number,
  options: TextClassifierOptions<NoInfer<Config>> = {},
): TextClassifier {
  check.options('getTextClassifier', options, CLASSIFIER_OPTIONS);
  checkArchitecture(arch);
  const { linFtrs = [50], ps = check.list('linFtrs', linFtrs).map(() => 0.1), yRange } = options;
  if (check.list('ps', ps).length !== check.list('linFtrs', linFtrs).length)
    throw new OnecycleError(
      'BAD_OPTION',
      `ps has ${ps.length} values for ${linFtrs.length} linFtrs. Give one for each.`,
    );

  const config = resolveConfig(arch.clasConfig, options.config ?? {}, options.dropMult ?? 1);
  const encoder = arch.encoder(check.integer('vocabSz', vocabSz, { min: 2 }), config);
  const widths = [3 * encoder.width, ...linFtrs, check.integer('nOut', nOut)];
  const layers: Module[] = [config.outputP, ...ps].map(
    (p, layer) =>
      new LinBnDrop(widths[layer], widths[layer + 1], { p, act: layer < ps.length ? new ReLU() : undefined }),
  );
  if (yRange) layers.push(new SigmoidRange(check.list('yRange', yRange)[0], yRange[1]));
  return new TextClassifier(encoder, new Sequential(layers), pick(options, ['seqLen', 'maxLen']));
}
