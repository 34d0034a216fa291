import {
  check,
  Embedding,
  init,
  LSTM,
  type Module,
  type Parameter,
  type Recipe,
  recipeOf,
  type Tensor,
} from '@onecycle/core';
import { URLs } from '@onecycle/hub/urls';
import { PAD_ID } from '../data/text-codec.js';
import { textPart } from '../identity.js';
import { type DecoderConfig, type HeadConfig, type TextArchitecture, TextEncoder } from './architecture.js';
import { EmbeddingDropout, RNNDropout } from './dropouts.js';

export interface AwdLstmConfig {
  /** The width of the embedding, and of the last layer. */
  readonly embSz: number;
  /** The width of the other layers. */
  readonly nHid: number;
  readonly nLayers: number;
  /** Dropout of whole words. */
  readonly embedP: number;
  /** Dropout on the embedding's output. */
  readonly inputP: number;
  /** Dropout between layers. */
  readonly hiddenP: number;
  /** Dropout on the recurrent weights. */
  readonly weightP: number;
}

const MOST_LAYERS = 100;

/** The LSTM of Merity, Keskar and Socher, "Regularizing and Optimizing LSTM Language Models" (2017). */
export class AwdLstm extends TextEncoder {
  readonly embedding: Embedding;
  readonly embeddingDropout: EmbeddingDropout;
  readonly inputDropout: RNNDropout;
  readonly rnns: readonly LSTM[];
  readonly hiddenDropout: RNNDropout;
  readonly width: number;
  readonly #config: AwdLstmConfig;

  constructor(vocabSz: number, config: AwdLstmConfig) {
    super();
    const { embSz, nHid, nLayers, embedP, inputP, hiddenP, weightP } = config;
    this.#config = { embSz, nHid, nLayers, embedP, inputP, hiddenP, weightP };
    this.width = check.integer('embSz', embSz);
    check.integer('nHid', nHid);
    this.embedding = new Embedding(vocabSz, embSz, { padIndex: PAD_ID });
    this.embedding.weight.initialize(init.uniform(-0.1, 0.1));
    this.embeddingDropout = new EmbeddingDropout(this.embedding, embedP);
    this.inputDropout = new RNNDropout(inputP);
    this.rnns = Array.from(
      { length: check.integer('nLayers', nLayers, { max: MOST_LAYERS }) },
      (_, layer) =>
        new LSTM(layer === 0 ? embSz : nHid, layer === nLayers - 1 ? embSz : nHid, { stateful: true, weightP }),
    );
    this.hiddenDropout = new RNNDropout(hiddenP);
  }

  protected forward(ids: Tensor): Tensor {
    return this.rnns.reduce(
      (x, rnn, layer) => rnn.call((layer === 0 ? this.inputDropout : this.hiddenDropout).call(x)),
      this.embeddingDropout.call(ids),
    );
  }

  layerGroups(): Parameter[][] {
    return this.rnns.map((rnn) => rnn.parameters());
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(awdLstmPart, { vocabSz: this.embedding.count, ...this.#config });
  }
}

export const awdLstmPart = textPart(
  'AwdLstm',
  ({ vocabSz, ...config }: AwdLstmConfig & { vocabSz: number }): Module => new AwdLstm(vocabSz, config),
);

const SIZES = { embSz: 400, nHid: 1152, nLayers: 3 };

export const awdLstmLmConfig: AwdLstmConfig & DecoderConfig = Object.freeze({
  ...SIZES,
  embedP: 0.02,
  inputP: 0.25,
  hiddenP: 0.15,
  weightP: 0.2,
  outputP: 0.1,
  tieWeights: true,
  outBias: true,
});

export const awdLstmClasConfig: AwdLstmConfig & HeadConfig = Object.freeze({
  ...SIZES,
  embedP: 0.05,
  inputP: 0.4,
  hiddenP: 0.3,
  weightP: 0.5,
  outputP: 0.4,
});

/** AWD-LSTM, with fastai's weights from WikiText-103. */
export const awdLstm: TextArchitecture<AwdLstmConfig> = {
  name: 'awd-lstm',
  lmConfig: awdLstmLmConfig,
  clasConfig: awdLstmClasConfig,
  pretrained: { forward: URLs.wt103Fwd, backward: URLs.wt103Bwd, config: SIZES },
  encoder: (vocabSz, config) => new AwdLstm(vocabSz, config),
};
