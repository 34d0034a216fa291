import { detached } from './characters.js';
import { PieceCache } from './piece-cache.js';
import { forEachPiece } from './splitters/chunks.js';
import type { Tokenizer } from './tokenizer.js';
import { stagesOf } from './word-tokenizer.js';

/** Turns texts into numbers before there is a vocabulary: words are numbered as they first appear. */
export class Numbering {
  readonly #numbers = new Map<string, number>();
  readonly #tokenizer: Tokenizer;
  readonly #cache: PieceCache;

  constructor(tokenizer: Tokenizer, cacheCapacity: number) {
    const tokensOf = stagesOf.get(tokenizer)?.tokensOf ?? ((token) => [token]);
    this.#tokenizer = tokenizer;
    this.#cache = new PieceCache(cacheCapacity, (piece) => tokensOf(piece).map((word) => this.#numberOf(word)));
  }

  /** By number. */
  words(): string[] {
    return [...this.#numbers.keys()];
  }

  encode(text: string): Int32Array {
    const numbers: number[] = [];
    const stages = stagesOf.get(this.#tokenizer);
    if (stages) {
      const rewritten = stages.rewrite(text);
      for (const word of stages.opening) numbers.push(this.#numberOf(word));
      forEachPiece(rewritten, (start, end) => this.#cache.append(rewritten, start, end, numbers));
      for (const word of stages.closing) numbers.push(this.#numberOf(word));
    } else {
      for (const token of this.#tokenizer.tokenize(text)) this.#cache.append(token, 0, token.length, numbers);
    }
    return new Int32Array(numbers);
  }

  #numberOf(word: string): number {
    const known = this.#numbers.get(word);
    return known ?? this.#numbers.set(detached(word), this.#numbers.size).size - 1;
  }
}
