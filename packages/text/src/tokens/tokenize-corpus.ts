import { check, OnecycleError, quote } from '@onecycle/core';
import { Corpus } from './corpus.js';
import { Numbering } from './numbering.js';
import { checkText, type Tokenizer } from './tokenizer.js';
import { makeVocab, Vocab, vocabLimits, type VocabOptions } from './vocab.js';

export interface TokenizeCorpusOptions extends VocabOptions {
  /** Without it, the tokenizer's own; or else one is made from the texts, by `minFreq` and `maxVocab`. */
  readonly vocab?: Vocab;
  /** Called now and then with the number of texts, and at the end. */
  readonly onProgress?: (progress: { done: number; total: number }) => void;
}

const MILLISECONDS_BETWEEN_PAUSES = 100;
/** The size of the cache. At its largest it takes 18 MB. */
const PIECES_PER_TEXT = 1024;
const MOST_PIECES = 2 ** 18;

/** Tokenizes each text once, and keeps only ids. It lets the event loop run now and then. */
export async function tokenizeCorpus(
  texts: readonly string[],
  tokenizer: Tokenizer,
  options: TokenizeCorpusOptions = {},
): Promise<{ corpus: Corpus; vocab: Vocab }> {
  check.options('tokenizeCorpus', options, ['vocab', 'minFreq', 'maxVocab', 'onProgress']);
  check.list('texts', texts);
  check.func('tokenizer.tokenize', (tokenizer as Partial<Tokenizer> | undefined)?.tokenize);
  const { vocab: given = tokenizer.subwords?.vocab, onProgress } = options;
  const limits = vocabLimits(options);
  if (onProgress !== undefined) check.func('onProgress', onProgress);
  if (given !== undefined && !((given as unknown) instanceof Vocab)) {
    throw new OnecycleError('BAD_OPTION', `vocab must be a Vocab, as in new Vocab(words), but is ${quote(given)}.`);
  }
  await tokenizer.load?.();

  const numbering = new Numbering(tokenizer, Math.min(PIECES_PER_TEXT * (texts.length + 1), MOST_PIECES));
  const encoded: Int32Array[] = [];
  let lastPause = performance.now();
  for (const [index, text] of texts.entries()) {
    if (performance.now() - lastPause > MILLISECONDS_BETWEEN_PAUSES) {
      onProgress?.({ done: index, total: texts.length });
      await new Promise((resolve) => setTimeout(resolve));
      lastPause = performance.now();
    }
    encoded.push(numbering.encode(checkText(text, `Text ${index}`)));
  }
  const words = numbering.words();
  const vocab = given ?? new Vocab(makeVocab(countsOf(words, encoded), limits));
  const ids = vocab.encode(words);
  for (const text of encoded) for (let at = 0; at < text.length; at++) text[at] = ids[text[at]];
  onProgress?.({ done: texts.length, total: texts.length });
  return { corpus: Corpus.of(encoded), vocab };
}

function countsOf(words: readonly string[], texts: readonly Int32Array[]): Map<string, number> {
  const counts = new Uint32Array(words.length);
  for (const text of texts) for (let at = 0; at < text.length; at++) counts[text[at]]++;
  return new Map(words.map((word, number) => [word, counts[number]]));
}
