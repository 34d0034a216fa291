import { check, notify, OnecycleError, type Part, quote, recipeOf } from '@onecycle/core';
import { textPart } from '../../identity.js';
import { importNatural, type NaturalTokenizer } from './natural-module.js';
import type { WordSplitter } from './word-splitter.js';

const NAMES = [
  'WordTokenizer',
  'WordPunctTokenizer',
  'TreebankWordTokenizer',
  'CaseTokenizer',
  'TokenizerJa',
  'AggressiveTokenizer',
  'AggressiveTokenizerDe',
  'AggressiveTokenizerEs',
  'AggressiveTokenizerFa',
  'AggressiveTokenizerFr',
  'AggressiveTokenizerHi',
  'AggressiveTokenizerId',
  'AggressiveTokenizerIt',
  'AggressiveTokenizerNl',
  'AggressiveTokenizerNo',
  'AggressiveTokenizerPl',
  'AggressiveTokenizerPt',
  'AggressiveTokenizerRu',
  'AggressiveTokenizerSv',
  'AggressiveTokenizerUk',
  'AggressiveTokenizerVi',
] as const;

/** The word tokenizers of the package `natural`. */
export type NaturalTokenizerName = (typeof NAMES)[number];

/** One of the word tokenizers of the package `natural`, by its name there. Most drop or break foreign scripts. */
export function naturalSplitter(name: NaturalTokenizerName): WordSplitter {
  check.oneOf('The name given to naturalSplitter', name, NAMES);
  let tokenizer: NaturalTokenizer | undefined;
  let hasNoticed = false;
  const checked = (text: string, words: string[]): string[] => {
    const lost = hasNoticed ? undefined : lostLetter(text, words);
    if (lost === undefined) return words;
    hasNoticed = true;
    notify(`${name} drops letters such as ${quote(lost)}. To keep them, use intlSplitter() or the default splitter.`);
    return words;
  };
  return {
    name: 'naturalSplitter',
    async load() {
      tokenizer ??= new (await importNatural())[name]();
    },
    split(text) {
      if (tokenizer) return checked(text, mended(tokenizer.tokenize(text)));
      throw new OnecycleError(
        'BAD_OPTION',
        `${name} is not loaded yet. First await load() of the tokenizer or its splitter.`,
      );
    },
    recipe: recipeOf(naturalSplitterPart, { name }),
  };
}

export const naturalSplitterPart: Part<WordSplitter, { name: NaturalTokenizerName }> = textPart(
  'naturalSplitter',
  (config) => {
    check.options('naturalSplitter', config, ['name']);
    return naturalSplitter(config.name);
  },
);

function lostLetter(text: string, words: readonly string[]): string | undefined {
  const kept = new Set(words.join(''));
  return text.match(/(?![a-zA-Z])\p{L}/gu)?.find((letter) => !kept.has(letter));
}

/** Some of natural's tokenizers give white space as words, and cut between the halves of a surrogate pair. */
function mended(pieces: readonly string[]): string[] {
  const words: string[] = [];
  for (const piece of pieces) {
    if (/^[\udc00-\udfff]/.test(piece) && words.length > 0) words[words.length - 1] += piece;
    else if (piece.trim() !== '') words.push(piece);
  }
  return words;
}
