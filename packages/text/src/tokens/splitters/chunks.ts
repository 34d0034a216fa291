import type { Recipe } from '@onecycle/core';
import { isSpaceAt, spaceEnd } from '../characters.js';
import type { WordSplitter } from './word-splitter.js';

/**
 * Visits the pieces of a text: the chunks, which are the stretches between spaces, and any white space beyond one space
 * after a chunk. That is kept so that paragraphs show.
 */
export function forEachPiece(text: string, visit: (start: number, end: number) => void): void {
  for (let start = 0; start < text.length;) {
    let end = start;
    while (end < text.length && !isSpaceAt(text, end)) end++;
    if (end > start) {
      visit(start, end);
      if (end < text.length && text[end] === ' ') end++;
    }
    start = spaceEnd(text, end);
    if (start > end) visit(end, start);
  }
}

/** The splitters that look at one piece at a time, and how they cut it. */
export const pieceSplitters = new WeakMap<WordSplitter, (piece: string) => string[]>();

/** A splitter that cuts each chunk by itself, and makes a token of the white space that is a piece. */
export function chunkSplitter(
  name: string,
  recipe: Recipe | undefined,
  splitChunk: (chunk: string) => string[],
): WordSplitter {
  const splitPiece = (piece: string): string[] => (isSpaceAt(piece, 0) ? [piece] : splitChunk(piece));
  const splitter: WordSplitter = {
    name,
    recipe,
    split(text) {
      const words: string[] = [];
      forEachPiece(text, (start, end) => {
        for (const word of splitPiece(text.slice(start, end))) words.push(word);
      });
      return words;
    },
  };
  pieceSplitters.set(splitter, splitPiece);
  return Object.freeze(splitter);
}
