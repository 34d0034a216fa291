// What runs anywhere, and so all that a browser gets.
export { text } from './plugin.js';

// Tokens
export * from './tokens/index.js';

// Blocks
export { type NextWordBlock, nextWordBlock } from './data/next-word-block.js';
export { textBlock, type TextBlockOptions } from './data/text-block.js';
export type { TextInput } from './data/text-codec.js';
export { textVocab } from './data/text-facts.js';

// Models
export {
  type ClassifierConfig,
  type DecoderConfig,
  type Pooling,
  type PretrainedArchives,
  type PretrainedEncoder,
  type TextArchitecture,
  TextEncoder,
} from './models/architecture.js';
export type { AwdLstmConfig } from './models/awd-encoder.js';
export { awdLstm, awdLstmClasConfig, awdLstmLmConfig } from './models/awd-lstm.js';
export { awdQrnn } from './models/awd-qrnn.js';
export { EmbeddingDropout, RNNDropout } from './models/dropouts.js';
export { getLanguageModel, LanguageModel, type LanguageModelOptions } from './models/language-model.js';
export { maskedConcatPool } from './models/pooling.js';
export { SentenceEncoder, type SentenceEncoderOptions } from './models/sentence-encoder.js';
export { getTextClassifier, TextClassifier, type TextClassifierOptions } from './models/text-classifier.js';
export { type EncoderOutput, TextModel } from './models/text-model.js';
export {
  tfmerClasConfig,
  tfmerLmConfig,
  transformer,
  type TransformerConfig,
} from './models/transformer/transformer.js';
export {
  tfmerXlClasConfig,
  tfmerXlLmConfig,
  transformerXl,
  type TransformerXlConfig,
} from './models/transformer/transformer-xl.js';

// Learners
export { textClassifierLearner, type TextClassifierLearnerOptions } from './learner/classifier-learner.js';
export { languageModelLearner, type LanguageModelLearnerOptions, LMLearner } from './learner/language-learner.js';
export { modelResetter, rnnRegularizer, type RnnRegularizerOptions } from './learner/rnn-callbacks.js';
export { TextLearner, type TextLearnerOptions } from './learner/text-learner.js';
export type {
  BeamSearchResult,
  Generation,
  LanguagePredictor,
  ScoredGeneration,
} from './generation/language-predictor.js';
export type { BeamSearchOptions, GenerateOptions } from './generation/options.js';

// Weights
export { loadModelText } from './weights/fastai-files.js';
export { cleanRawKeys, loadIgnoreKeys } from './weights/fastai-names.js';
export { matchEmbeds } from './weights/match-embeds.js';
export type { PretrainedOptions } from './weights/pretrained.js';
