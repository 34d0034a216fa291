import { definePlugin, type Plugin } from '@onecycle/core';
import { nextWordPart } from './data/next-word-block.js';
import { textBlockPart } from './data/text-block.js';
import type { TextInput } from './data/text-codec.js';
import { identity } from './identity.js';
import { textClassifierLearner } from './learner/classifier-learner.js';
import { languageModelLearner } from './learner/language-learner.js';
import { modelResetter, rnnRegularizer } from './learner/rnn-callbacks.js';
import { awdLstmPart } from './models/awd-lstm.js';
import { awdQrnnPart } from './models/awd-qrnn.js';
import { rnnDropoutPart } from './models/dropouts.js';
import { languageModelPart } from './models/language-model.js';
import { textClassifierPart } from './models/text-classifier.js';
import { transformerPart } from './models/transformer/transformer.js';
import { transformerXlPart } from './models/transformer/transformer-xl.js';
import { tokenParts } from './tokens/parts.js';

/** Pass it to `loadLearner` to open an exported text model. */
export const text: Plugin<TextInput> = definePlugin({
  ...identity,
  contract: 1,
  blocks: [textBlockPart],
  models: [
    awdLstmPart,
    awdQrnnPart,
    transformerPart,
    transformerXlPart,
    languageModelPart,
    textClassifierPart,
    rnnDropoutPart,
  ],
  parts: [nextWordPart, ...tokenParts],
  callbacks: { modelResetter, rnnRegularizer },
  learners: { languageModelLearner, textClassifierLearner },
});
