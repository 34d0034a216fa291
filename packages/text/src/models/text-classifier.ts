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
import type { ClassifierConfig, Pooling, TextArchitecture, TextEncoder } from './architecture.js';
import { checkArchitecture, resolveConfig } from './config.js';
import { maskedConcatPool, maskedMeanPool } from './pooling.js';
import { SENTENCE_ENCODER_OPTIONS, type SentenceEncoderOptions, SentenceEncoder } from './sentence-encoder.js';
import { checkEncoder, type EncoderOutput, TextModel } from './text-model.js';
import { WindowEncoder } from './window-encoder.js';

/** From padded ids `[n, longest]` to `[n, nOut]`. The head's input is three times the encoder's width, unless `pooling` is `mean`. */
export class TextClassifier extends TextModel {
  /** Feeds whole texts to the encoder: a `SentenceEncoder`, or its like for an encoder with a window. */
  readonly body: Module & Pick<SentenceEncoder, 'encoder' | 'maxLen' | 'padId' | 'maskOf'>;
  /** From the pooled features to the outputs. */
  readonly head: Module;
  readonly pooling: Pooling;

  constructor(
    encoder: TextEncoder,
    head: Module,
    options: SentenceEncoderOptions & { readonly pooling?: Pooling } = {},
  ) {
    super();
    check.options('TextClassifier', options, [...SENTENCE_ENCODER_OPTIONS, 'pooling']);
    const { pooling = 'concat', ...chunks } = options;
    this.pooling = check.oneOf('pooling', pooling, ['concat', 'mean']);
    this.body = new (checkEncoder(encoder).window === undefined ? SentenceEncoder : WindowEncoder)(encoder, chunks);
    this.head = head;
  }

  get encoder(): TextEncoder {
    return this.body.encoder;
  }

  protected forward(ids: Tensor): Tensor {
    const pool = this.pooling === 'mean' ? maskedMeanPool : maskedConcatPool;
    return this.head.call(pool(this.body.call(ids), this.body.maskOf(ids)));
  }

  /** The embedding, each layer of the encoder, and the head. */
  parameterGroups(): Parameter[][] {
    return [this.encoder.embedding.parameters(), ...this.encoder.layerGroups(), this.head.parameters()];
  }

  onEncoderOutput(hook: (hidden: EncoderOutput) => void): { dispose(): void } {
    return this.body.onForward(({ output }) => hook({ raw: output, dropped: output }));
  }

  override get recipe(): Recipe | undefined {
    const body: SentenceEncoderOptions = this.body;
    return recipeOf(textClassifierPart, { ...pick(body, SENTENCE_ENCODER_OPTIONS), pooling: this.pooling }, [
      this.encoder,
      this.head,
    ]);
  }
}

export const textClassifierPart = textPart(
  'TextClassifier',
  (config: SentenceEncoderOptions & { pooling: Pooling }, [encoder, head]): Module =>
    new TextClassifier(encoder as TextEncoder, head as Module, config),
);

export interface TextClassifierOptions<Config> extends SentenceEncoderOptions {
  /** Changes to the architecture's `clasConfig`. */
  readonly config?: Partial<Config & ClassifierConfig> | undefined;
  /** Scales every dropout of the config; by default 1, and 0.5 in a learner. */
  readonly dropMult?: number | undefined;
  /** The widths of the head's hidden layers; by default `[50]`, and none after mean pooling. */
  readonly linFtrs?: readonly number[] | undefined;
  /** The dropout after each of them; by default 0.1. */
  readonly ps?: readonly number[] | undefined;
  /** Bounds the outputs, for a quantity. */
  readonly yRange?: readonly [low: number, high: number] | undefined;
}

export const CLASSIFIER_OPTIONS = [
  'config',
  'dropMult',
  ...SENTENCE_ENCODER_OPTIONS,
  'linFtrs',
  'ps',
  'yRange',
] as const;

/** A text classifier with random weights. */
export function getTextClassifier<Config extends object>(
  arch: TextArchitecture<Config>,
  vocabSz: number,
  nOut: number,
  options: TextClassifierOptions<NoInfer<Config>> = {},
): TextClassifier {
  check.options('getTextClassifier', options, CLASSIFIER_OPTIONS);
  checkArchitecture(arch);
  const defaults = { ...arch.clasConfig, pooling: arch.clasConfig.pooling ?? 'concat' };
  const config = resolveConfig<typeof arch.clasConfig>(defaults, options.config ?? {}, options.dropMult ?? 1);
  const { pooling } = config;
  const {
    linFtrs = pooling === 'mean' ? [] : [50],
    ps = check.list('linFtrs', linFtrs).map(() => 0.1),
    yRange,
  } = options;
  if (check.list('ps', ps).length !== check.list('linFtrs', linFtrs).length)
    throw new OnecycleError(
      'BAD_OPTION',
      `ps has ${ps.length} values for ${linFtrs.length} linFtrs. Give one for each.`,
    );

  const encoder = arch.encoder(check.integer('vocabSz', vocabSz, { min: 2 }), config);
  const widths = [(pooling === 'mean' ? 1 : 3) * encoder.width, ...linFtrs, check.integer('nOut', nOut)];
  const layers: Module[] = [config.outputP, ...ps].map(
    (p, layer) =>
      new LinBnDrop(widths[layer], widths[layer + 1], {
        p,
        bn: pooling !== 'mean',
        act: layer < ps.length ? new ReLU() : undefined,
      }),
  );
  if (yRange) layers.push(new SigmoidRange(check.list('yRange', yRange)[0], yRange[1]));
  return new TextClassifier(encoder, new Sequential(layers), { ...pick(options, SENTENCE_ENCODER_OPTIONS), pooling });
}
