import { check, OnecycleError, type Part, quote, recipeOf } from '@onecycle/core';
import { textPart } from '../identity.js';
import { canonical, trimmed } from './characters.js';
import { detokenize } from './decode.js';
import { defaultRules, type TextRule } from './rules/text-rules.js';
import { specialTokens, VISIBLE_SPACE } from './special-tokens.js';
import { pieceSplitters } from './splitters/chunks.js';
import { englishSplitter } from './splitters/english.js';
import type { WordSplitter } from './splitters/word-splitter.js';
import { checkText, type Tokenizer } from './tokenizer.js';

export interface WordTokenizerOptions {
  /** By default `englishSplitter()`. */
  readonly splitter?: WordSplitter;
  /** Applied in order before the text is split; by default `defaultRules`. */
  readonly rules?: readonly TextRule[];
  /** Whether `xxeos` ends each text; by default not. */
  readonly addEos?: boolean;
}

/** `tokenize` in steps, for a splitter that looks at one piece at a time. A corpus can then skip the pieces it has met. */
interface Stages {
  readonly rewrite: (text: string) => string;
  readonly opening: readonly string[];
  readonly tokensOf: (piece: string) => string[];
  readonly closing: readonly string[];
}

export const stagesOf = new WeakMap<Tokenizer, Stages>();

/** fastai's tokenizer: rules rewrite the text, a splitter cuts it into words, and `xxbos` goes in front. */
export function wordTokenizer(options: WordTokenizerOptions = {}): Tokenizer {
  check.options('wordTokenizer', options, ['splitter', 'rules', 'addEos']);
  const { splitter = englishSplitter(), rules: given = defaultRules, addEos = false } = options;
  checkSplitter(splitter);
  const rules = check.list('rules', given).map((rule, index) => check.func(`rules[${index}]`, rule));
  check.boolean('addEos', addEos);

  const opening = [specialTokens.bos];
  const closing = addEos ? [specialTokens.eos] : [];
  const rewrite = (text: string): string =>
    trimmed(
      rules.reduce((sofar, rule, index) => checkText(rule(sofar), `The result of rules[${index}]`), canonical(text)),
    );
  const tokenizer: Tokenizer = {
    name: 'wordTokenizer',
    async load() {
      await splitter.load?.();
    },
    tokenize(text) {
      const rewritten = rewrite(checkText(text));
      const words = rewritten === '' ? [] : splitter.split(rewritten);
      return [...opening, ...words.map(withVisibleSpaces), ...closing];
    },
    detokenize,
    recipe: recipeOf(wordTokenizerPart, { addEos }, [splitter, ...rules]),
  };
  const splitPiece = pieceSplitters.get(splitter);
  if (splitPiece) {
    stagesOf.set(tokenizer, {
      rewrite,
      opening,
      closing,
      tokensOf: (piece) => splitPiece(piece).map(withVisibleSpaces),
    });
  }
  return Object.freeze(tokenizer);
}

export const wordTokenizerPart: Part<Tokenizer, { addEos: boolean }> = textPart(
  'wordTokenizer',
  (config, [splitter, ...rules]) => {
    check.options('wordTokenizer', config, ['addEos']);
    return wordTokenizer({ ...config, splitter: checkSplitter(splitter), rules: rules as TextRule[] });
  },
);

const withVisibleSpaces = (word: string): string => word.replaceAll(' ', VISIBLE_SPACE);

function checkSplitter(value: unknown): WordSplitter {
  if (typeof value === 'object' && value !== null && 'split' in value && typeof value.split === 'function')
    return value as WordSplitter;
  throw new OnecycleError(
    'BAD_OPTION',
    `splitter must be a word splitter, such as englishSplitter(), but is ${quote(value)}.`,
  );
}
