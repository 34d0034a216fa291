// What runs anywhere, and so all that a browser gets.
export { text } from './plugin.js';

// Tokens
export {
  decodeSpecTokens,
  defaultRules,
  englishSplitter,
  intlSplitter,
  type IntlSplitterOptions,
  makeVocab,
  naturalSplitter,
  type NaturalTokenizerName,
  specialTokens,
  splitSentences,
  type Subwords,
  subwordTokenizer,
  type SubwordTokenizerOptions,
  type TextRule,
  textRules,
  tokenizeCorpus,
  type TokenizeCorpusOptions,
  type Tokenizer,
  Vocab,
  type Corpus,
  type VocabOptions,
  whitespaceSplitter,
  type WordSplitter,
  wordTokenizer,
  type WordTokenizerOptions,
} from './tokens/index.js';

// Blocks
export { nextWordBlock } from './data/next-word-block.js';
export { textBlock, type TextBlockOptions } from './data/text-block.js';
export type { TextInput } from './data/text-codec.js';
export { textVocab } from './data/text-facts.js';

// Models
export {
  type DecoderConfig,
  type HeadConfig,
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
export { type ChunkOptions, SentenceEncoder } from './models/sentence-encoder.js';
export { getTextClassifier, TextClassifier, type TextClassifierOptions } from './models/text-classifier.js';
export { type Hidden, TextModel } from './models/text-model.js';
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
export { LanguageLearner, type LanguageLearnerOptions, languageModelLearner } from './learner/language-learner.js';
export { modelResetter, type RegularizerOptions, rnnRegularizer } from './learner/rnn-callbacks.js';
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
