import { check } from '@onecycle/core';
import { detached } from './characters.js';
import { Corpus } from './corpus.js';
import { checkText, type Tokenizer } from './tokenizer.js';
import { makeVocab, Vocab, vocabLimits, type VocabOptions } from './vocab.js';

export interface TokenizeCorpusOptions extends VocabOptions {
  /** Without it, one is made from the texts, by `minFreq` and `maxVocab`. */
  readonly vocab?: Vocab;
  /** Called now and then with the number of texts, and at the end. */
  onProgress?(this: void, done: number, total: number): void;
}

const MILLISECONDS_BETWEEN_PAUSES = 100;

/** Tokenizes each text once, and keeps only ids. It lets the event loop run now and then. */
export async function tokenizeCorpus(
  texts: readonly string[],
  tokenizer: Tokenizer,
  options: TokenizeCorpusOptions = {},
): Promise<{ corpus: Corpus; vocab: Vocab }> {
  check.options('tokenizeCorpus', options, ['vocab', 'minFreq', 'maxVocab', 'onProgress']);
  check.list('texts', texts);
  const { vocab: given, onProgress } = options;
  const limits = vocabLimits(options);
  if (onProgress !== undefined) check.func('onProgress', onProgress);
  await tokenizer.load?.();

  const tally = new Tally();
  const encoded: Int32Array[] = [];
  let lastPause = performance.now();
  for (const [index, text] of texts.entries()) {
    if (performance.now() - lastPause > MILLISECONDS_BETWEEN_PAUSES) {
      onProgress?.(index, texts.length);
      await new Promise((resolve) => setTimeout(resolve));
      lastPause = performance.now();
    }
    encoded.push((given ?? tally).encode(tokenizer.tokenize(checkText(text, `Text ${index}`))));
  }
  const vocab = given ?? new Vocab(makeVocab(tally.counts(), limits));
  if (!given) tally.renumber(encoded, vocab);
  onProgress?.(texts.length, texts.length);
  return { corpus: Corpus.of(encoded), vocab };
}

/** Counts words, and numbers them as they first appear until the vocabulary is known. */
class Tally {
  readonly #numbers = new Map<string, number>();
  readonly #counts: number[] = [];

  encode(tokens: readonly string[]): Int32Array {
    const numbers = new Int32Array(tokens.length);
    for (let at = 0; at < tokens.length; at++) {
      let number = this.#numbers.get(tokens[at]);
      if (number === undefined) {
        number = this.#counts.push(0) - 1;
        this.#numbers.set(detached(tokens[at]), number);
      }
      this.#counts[number]++;
      numbers[at] = number;
    }
    return numbers;
  }

  counts(): Map<string, number> {
    return new Map(Array.from(this.#numbers, ([word, number]) => [word, this.#counts[number]]));
  }

  /** Turns the numbers that `encode` gave into the ids of `vocab`, in place. */
  renumber(texts: readonly Int32Array[], vocab: Vocab): void {
    const ids = vocab.encode([...this.#numbers.keys()]);
    for (const text of texts) for (let at = 0; at < text.length; at++) text[at] = ids[text[at]];
  }
}
