// What the package exports of this folder.
export type { Corpus } from './corpus.js';
export { decodeSpecTokens } from './decode.js';
export { defaultRules, type TextRule, textRules } from './rules/text-rules.js';
export { splitSentences } from './sentences.js';
export { specialTokens } from './special-tokens.js';
export { englishSplitter } from './splitters/english.js';
export { intlSplitter, type IntlSplitterOptions } from './splitters/intl.js';
export { naturalSplitter, type NaturalTokenizerName } from './splitters/natural.js';
export { whitespaceSplitter } from './splitters/whitespace.js';
export type { WordSplitter } from './splitters/word-splitter.js';
export { subwordTokenizer, type SubwordTokenizerOptions } from './subword-tokenizer.js';
export { tokenizeCorpus, type TokenizeCorpusOptions } from './tokenize-corpus.js';
export type { Subwords, Tokenizer } from './tokenizer.js';
export { makeVocab, Vocab, type VocabOptions } from './vocab.js';
export { wordTokenizer, type WordTokenizerOptions } from './word-tokenizer.js';
