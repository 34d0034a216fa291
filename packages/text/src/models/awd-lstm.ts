import { LSTM, type Module, type Recipe, recipeOf } from '@onecycle/core';
import { URLs } from '@onecycle/hub/urls';
import { textPart } from '../identity.js';
import type { DecoderConfig, ClassifierConfig, TextArchitecture } from './architecture.js';
import { AwdEncoder, type AwdLstmConfig } from './awd-encoder.js';

class AwdLstm extends AwdEncoder {
  constructor(vocabSz: number, config: AwdLstmConfig) {
    super(vocabSz, config, (nIn, nOut) => new LSTM(nIn, nOut, { stateful: true, weightP: config.weightP }));
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(awdLstmPart, this.config);
  }
}

export const awdLstmPart = textPart(
  'AwdLstm',
  ({ vocabSz, ...config }: AwdLstmConfig & { vocabSz: number }): Module => new AwdLstm(vocabSz, config),
);

const SIZES = { embSz: 400, nHid: 1152, nLayers: 3 };

/** fastai's sizes and dropouts for a language model. */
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

/** fastai's sizes and dropouts for a classifier. */
export const awdLstmClasConfig: AwdLstmConfig & ClassifierConfig = Object.freeze({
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
