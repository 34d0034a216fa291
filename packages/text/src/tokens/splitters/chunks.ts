import { detached, isSpaceAt, spaceEnd } from '../characters.js';

/** Cuts a chunk, which is a stretch of text between spaces, into words. */
type ChunkSplitter = (chunk: string) => readonly string[];

/** Splits a text chunk by chunk. Any white space beyond one space after a chunk is a token, so paragraphs show. */
export function splitByChunk(text: string, splitChunk: ChunkSplitter): string[] {
  const tokens: string[] = [];
  for (let start = 0; start < text.length;) {
    let end = start;
    while (end < text.length && !isSpaceAt(text, end)) end++;
    if (end > start) {
      for (const word of splitChunk(text.slice(start, end))) tokens.push(word);
      if (text[end] === ' ') end++;
    }
    start = spaceEnd(text, end);
    if (start > end) tokens.push(text.slice(end, start));
  }
  return tokens;
}

const MOST_REMEMBERED = 100_000;
const LONGEST_REMEMBERED = 40;

/** Most chunks of a corpus have come before. */
export function remembering(splitChunk: ChunkSplitter): ChunkSplitter {
  const known = new Map<string, readonly string[]>();
  return (chunk) => {
    if (chunk.length > LONGEST_REMEMBERED) return splitChunk(chunk);
    let words = known.get(chunk);
    if (words === undefined) {
      if (known.size === MOST_REMEMBERED) known.clear();
      const kept = detached(chunk);
      // The copy drops the spare room that an array gets while it grows.
      words = splitChunk(kept).slice();
      known.set(kept, words);
    }
    return words;
  };
}
