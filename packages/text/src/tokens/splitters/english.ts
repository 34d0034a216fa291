import { type Part, recipeOf } from '@onecycle/core';
import { chunkSplitter } from './chunks.js';
import { splitEnglishChunk } from './english-chunk.js';
import { plainPart } from './plain-part.js';
import type { WordSplitter } from './word-splitter.js';

/** Splits as fastai's pretrained vocabulary expects: punctuation and contractions come off, and no character is lost. */
export function englishSplitter(): WordSplitter {
  return chunkSplitter('englishSplitter', recipeOf(englishSplitterPart, {}), splitEnglishChunk);
}

export const englishSplitterPart: Part<WordSplitter> = plainPart('englishSplitter', englishSplitter);
