import { check, OnecycleError, quote } from '@onecycle/core';
import { FILLER, specialTokens } from './special-tokens.js';

const SPECIAL: readonly string[] = Object.values(specialTokens);
/** The id of `xxpad`. */
export const PAD_ID = 1;
/** Every id of a subword vocabulary may be text, so its padding is none of them. */
const NO_ID = -1;

/** Which of the words of some texts make a vocabulary. */
export interface VocabOptions {
  /** How often a word must occur; by default 3. */
  readonly minFreq?: number;
  /** The most words, counting the special tokens and not the filler; by default 60,000. */
  readonly maxVocab?: number;
}

export function vocabLimits({ minFreq = 3, maxVocab = 60_000 }: VocabOptions): Required<VocabOptions> {
  return {
    minFreq: check.integer('minFreq', minFreq, { min: 0 }),
    maxVocab: check.integer('maxVocab', maxVocab, { min: SPECIAL.length }),
  };
}

/** The special tokens, the words from the most frequent down, and 1 to 8 of `xxfake` to reach a multiple of 8. */
export function makeVocab(counts: ReadonlyMap<string, number>, options: VocabOptions = {}): string[] {
  check.options('makeVocab', options, ['minFreq', 'maxVocab']);
  const { minFreq, maxVocab } = vocabLimits(options);
  if (!(counts instanceof Map)) {
    throw new OnecycleError('BAD_OPTION', `counts must be a Map from words to their counts, but is ${quote(counts)}.`);
  }
  const frequent = [...(counts as ReadonlyMap<string, number>)]
    .filter(([word, count]) => count >= minFreq && !SPECIAL.includes(word))
    .sort(([, a], [, b]) => b - a)
    .map(([word]) => word);
  const words = [...SPECIAL, ...frequent].slice(0, maxVocab);
  return [...words, ...Array<string>(8 - (words.length % 8)).fill(FILLER)];
}

/** Words and their ids. */
export class Vocab {
  /** In the order of their ids. */
  readonly words: readonly string[];
  /** What a batch of texts is padded with. */
  readonly padId: number;
  /** The token for a word that is not listed. A tokenizer that falls back on bytes has none. */
  readonly unknown: string | undefined;
  readonly #ids = new Map<string, number>();

  /** With `subwords`, the list is a subword tokenizer's, and has none of fastai's special tokens. */
  constructor(words: readonly string[], subwords?: { readonly unknown: string | undefined }) {
    this.words = Object.freeze([...check.list('vocab', words)]);
    this.padId = subwords ? NO_ID : PAD_ID;
    this.unknown = subwords ? subwords.unknown : specialTokens.unk;
    for (const [id, word] of this.words.entries()) {
      if (typeof word !== 'string') refuse(`hold only strings, but entry ${id} is ${quote(word)}`);
      const earlier = this.#ids.get(word);
      if (earlier !== undefined) refuse(`hold each word once, but ${quote(word)} is entry ${earlier} and entry ${id}`);
      if (subwords ?? word !== FILLER) this.#ids.set(word, id);
    }
    if (!subwords && (words[0] !== specialTokens.unk || words[PAD_ID] !== specialTokens.pad)) {
      refuse(`start with "xxunk" and "xxpad", as makeVocab's does, but starts with ${quote(words.slice(0, 2))}`);
    }
  }

  /** The id of `unknown`; 0 where there is no such token. */
  get unknownId(): number {
    return this.#ids.get(this.unknown ?? '') ?? 0;
  }

  /** A word's id; `unknownId` for one that is not listed, and for `xxfake`. */
  idOf(word: string): number {
    return this.#ids.get(word) ?? this.unknownId;
  }

  /** The id of each token. A text that spells out `xxpad` gets `xxunk` for it, since a model would take it for padding. */
  encode(tokens: readonly string[]): Int32Array {
    const ids = new Int32Array(check.list('tokens', tokens).length);
    for (let at = 0; at < ids.length; at++) {
      const id = this.idOf(tokens[at]);
      ids[at] = id === this.padId ? this.unknownId : id;
    }
    return ids;
  }
}

export const haveSameWords = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((word, id) => word === b[id]);

function refuse(problem: string): never {
  throw new OnecycleError('BAD_OPTION', `vocab must ${problem}.`);
}
