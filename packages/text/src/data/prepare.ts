import { type BlockData, countOf, notify, OnecycleError, ProgressBar } from '@onecycle/core';
import {
  type Corpus,
  tokenizeCorpus,
  type TokenizeCorpusOptions,
  type Tokenizer,
  type Vocab,
} from '../tokens/index.js';
import { type TextInput, textOf, type TextSettings } from './text-codec.js';

const A_PATH = /^[^\n]{0,300}[\\/][^\n\\/]{1,200}\.txt$/i;
const MOST_UNKNOWN = 0.4;

export interface PreparedTexts {
  readonly train: Corpus;
  readonly valid: Corpus;
  readonly vocab: Vocab;
}

/** Tokenizes both sets, once. The words of both make the vocabulary, as no label is looked at. */
export async function prepareTexts(
  data: BlockData<TextInput>,
  tokenizer: Tokenizer,
  settings: TextSettings,
  options: TokenizeCorpusOptions,
): Promise<PreparedTexts> {
  const texts = [...textsOf(data, 'train', settings), ...textsOf(data, 'valid', settings)];
  if (texts.every((text) => A_PATH.test(text)))
    throw new OnecycleError('BAD_DATA', 'The inputs are paths, not texts. Read each file with { getX: readText }.');

  const bar = new ProgressBar();
  const onProgress = ({ done, total }: { done: number; total: number }): void => bar.update('tokenizing', done, total);
  const { corpus, vocab } = await tokenizeCorpus(texts, tokenizer, { ...options, onProgress }).finally(() =>
    bar.clear(),
  );
  if (settings.backwards) for (let index = 0; index < corpus.length; index++) corpus.at(index).reverse();
  if (vocab.unknown !== undefined) noteUnknown(corpus, vocab.unknownId, options.vocab !== undefined);
  return { train: corpus.slice(0, data.train.length), valid: corpus.slice(data.train.length, corpus.length), vocab };
}

function textsOf(data: BlockData<TextInput>, set: 'train' | 'valid', settings: TextSettings): string[] {
  return data[set].map((input, index) => {
    try {
      return textOf(input, settings);
    } catch (cause) {
      throw new OnecycleError('BAD_DATA', `${data.describe(set, index)}: ${(cause as Error).message}`, { cause });
    }
  });
}

function noteUnknown(corpus: Corpus, unknownId: number, isGiven: boolean): void {
  let unknown = 0;
  for (let index = 0; index < corpus.length; index++)
    for (const id of corpus.at(index)) if (id === unknownId) unknown++;
  if (unknown <= MOST_UNKNOWN * corpus.nTokens) return;
  const fix = isGiven
    ? 'Was it made from texts of this language, with this tokenizer?'
    : 'Lower minFreq; for a script without spaces, pass { tokenizer: wordTokenizer({ splitter: intlSplitter() }) }.';
  const share = Math.round((100 * unknown) / corpus.nTokens);
  notify(
    `${share}% of the ${countOf(corpus.nTokens, 'token')} are not in the vocabulary, so a model cannot read them. ${fix}`,
  );
}
