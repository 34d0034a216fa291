import { check, OnecycleError, type Part, quote, recipeOf } from '@onecycle/core';
import { textPart } from '../identity.js';
import { canonical, trimmed } from './characters.js';
import { detokenize } from './decode.js';
import { defaultRules, type TextRule } from './rules/text-rules.js';
import { specialTokens, VISIBLE_SPACE } from './special-tokens.js';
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

/** fastai's tokenizer: rules rewrite the text, a splitter cuts it into words, and `xxbos` goes in front. */
export function wordTokenizer(options: WordTokenizerOptions = {}): Tokenizer {
  check.options('wordTokenizer', options, ['splitter', 'rules', 'addEos']);
  const { splitter = englishSplitter(), rules: given = defaultRules, addEos = false } = options;
  checkSplitter(splitter);
  const rules = check.list('rules', given).map((rule, index) => check.func(`rules[${index}]`, rule));
  const ruleResults = rules.map((_, index) => `The result of rules[${index}]`);
  check.oneOf('addEos', addEos, [true, false]);
  return {
    name: 'wordTokenizer',
    async load() {
      await splitter.load?.();
    },
    tokenize(text) {
      const clean = canonical(checkText(text));
      const rewritten = trimmed(
        rules.reduce((sofar, rule, index) => checkText(rule(sofar), ruleResults[index]), clean),
      );
      const tokens: string[] = [specialTokens.bos];
      for (const word of rewritten === '' ? [] : splitter.split(rewritten)) {
        tokens.push(word.includes(' ') ? word.replaceAll(' ', VISIBLE_SPACE) : word);
      }
      if (addEos) tokens.push(specialTokens.eos);
      return tokens;
    },
    detokenize,
    recipe: recipeOf(wordTokenizerPart, { addEos }, [splitter, ...rules]),
  };
}

export const wordTokenizerPart: Part<Tokenizer, { addEos: boolean }> = textPart(
  'wordTokenizer',
  (config, [splitter, ...rules]) => {
    check.options('wordTokenizer', config, ['addEos']);
    return wordTokenizer({ ...config, splitter: checkSplitter(splitter), rules: rules as TextRule[] });
  },
);

function checkSplitter(value: unknown): WordSplitter {
  if (typeof value === 'object' && value !== null && 'split' in value && typeof value.split === 'function')
    return value as WordSplitter;
  throw new OnecycleError(
    'BAD_OPTION',
    `splitter must be a word splitter, such as englishSplitter(), but is ${quote(value)}.`,
  );
}
