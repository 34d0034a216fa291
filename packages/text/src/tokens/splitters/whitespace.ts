import { type Part, recipeOf } from '@onecycle/core';
import { SPACE } from '../characters.js';
import { plainPart } from './plain-part.js';
import type { WordSplitter } from './word-splitter.js';

const CHUNK = new RegExp(`[^${SPACE}]+`, 'g');

/** Splits at white space alone, and drops it: for text that is tokenized already. */
export function whitespaceSplitter(): WordSplitter {
  return {
    name: 'whitespaceSplitter',
    split: (text) => text.match(CHUNK) ?? [],
    recipe: recipeOf(whitespaceSplitterPart, {}),
  };
}

export const whitespaceSplitterPart: Part<WordSplitter> = plainPart('whitespaceSplitter', whitespaceSplitter);
