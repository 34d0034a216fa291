import { check, type Part, recipeOf } from '@onecycle/core';
import { textPart } from '../../identity.js';
import { remembering, splitByChunk } from './chunks.js';
import { splitEnglishChunk } from './english-chunk.js';
import type { WordSplitter } from './word-splitter.js';

/** Splits as fastai's pretrained vocabulary expects: punctuation and contractions come off, and no character is lost. */
export function englishSplitter(): WordSplitter {
  const splitChunk = remembering(splitEnglishChunk);
  return {
    name: 'englishSplitter',
    split: (text) => splitByChunk(text, splitChunk),
    recipe: recipeOf(englishSplitterPart, {}),
  };
}

export const englishSplitterPart: Part<WordSplitter> = textPart('englishSplitter', (config) => {
  check.options('englishSplitter', config, []);
  return englishSplitter();
});
