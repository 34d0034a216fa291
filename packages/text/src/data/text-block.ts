import {
  type Block,
  type BlockData,
  check,
  type ItemDataset,
  OnecycleError,
  pick,
  recipeOf,
  type SelfLabelledBlock,
} from '@onecycle/core';
import type { Generation } from '../generation/language-predictor.js';
import { textPart } from '../identity.js';
import { Corpus } from '../tokens/corpus.js';
import { type Tokenizer, Vocab, type VocabOptions, wordTokenizer } from '../tokens/index.js';
import { haveSameWords } from '../tokens/vocab.js';
import { LmDataLoader } from './lm-loader.js';
import { nextWordBlockFor } from './next-word-block.js';
import { padded } from './padding.js';
import { prepareTexts, type PreparedTexts } from './prepare.js';
import { SortedDataLoader } from './sorted-loader.js';
import { checkSettings, TextCodec, type TextInput, type TextSettings, withSeparator } from './text-codec.js';
import type { TextFacts } from './text-facts.js';

export interface TextBlockOptions extends VocabOptions, Partial<TextSettings> {
  /** Makes each text its own target, one token later: the data of a language model. */
  readonly isLm?: boolean | undefined;
  /** How many tokens a model reads at a time; by default 72. */
  readonly seqLen?: number | undefined;
  /** The words, in the order of their ids, such as a language model's `dls.vocab`. By default those of the texts. */
  readonly vocab?: readonly string[] | undefined;
  /** By default `wordTokenizer()`. A subword tokenizer brings its own words. */
  readonly tokenizer?: Tokenizer | undefined;
}

const TEXT_BLOCK_OPTIONS = [
  'isLm',
  'seqLen',
  'vocab',
  'tokenizer',
  'minFreq',
  'maxVocab',
  'backwards',
  'columns',
  'markFields',
] as const;

type TextBlock = Block<TextInput, Int32Array> & { readonly facts: TextFacts | undefined };

/** An input that is a text: it is tokenized, and each token becomes its id. */
export function textBlock(
  options: TextBlockOptions & { readonly isLm: true },
): SelfLabelledBlock<TextInput, Generation, Int32Array>;
export function textBlock(options?: TextBlockOptions): Block<TextInput, Int32Array>;
export function textBlock(options: TextBlockOptions = {}): Block<TextInput, Int32Array> {
  check.options('textBlock', options, TEXT_BLOCK_OPTIONS);
  const own = options.tokenizer?.subwords?.vocab;
  if (own && options.vocab && !haveSameWords(options.vocab, own.words))
    throw new OnecycleError('BAD_OPTION', 'A subword tokenizer has its own vocabulary. Leave the other out.');
  if ((options.vocab ?? own) && (options.minFreq ?? options.maxVocab) !== undefined)
    throw new OnecycleError(
      'BAD_OPTION',
      'With a given vocabulary, minFreq and maxVocab would be ignored. Leave them out.',
    );
  return blockOf(options, own ?? (options.vocab && new Vocab(options.vocab)));
}

function blockOf(options: TextBlockOptions, vocab: Vocab | undefined, prepared?: PreparedTexts): TextBlock {
  const { tokenizer = wordTokenizer(), isLm = false } = options;
  check.boolean('isLm', isLm);
  check.func('tokenize of the tokenizer', (tokenizer as Partial<Tokenizer>).tokenize);
  const seqLen = check.integer('seqLen', options.seqLen ?? 72);
  const settings = checkSettings(
    tokenizer.subwords ? { ...options, markFields: options.markFields ?? false } : options,
  );
  const codec = vocab && new TextCodec(tokenizer, vocab, settings);
  const fitted = (): TextCodec => {
    if (codec) return codec;
    throw new OnecycleError('BAD_OPTION', 'This block has no vocabulary yet. Use it in a dataBlock, or give it vocab.');
  };
  const idsOf = (input: TextInput): Int32Array => fitted().encode(fitted().tokensOf(input, { isStream: isLm }));
  const corpusOf = (items: ItemDataset): Corpus =>
    Corpus.of(items.items.map((_, index) => idsOf(items.inputAt(index) as TextInput)));

  return {
    name: 'textBlock',
    recipe: recipeOf(
      textBlockPart,
      { ...settings, isLm, seqLen, vocab: tokenizer.subwords ? undefined : vocab?.words },
      [tokenizer],
    ),
    vocab: vocab?.words,
    facts: codec && { codec, isLm, seqLen },
    ...(isLm && { target: nextWordBlockFor(codec) }),
    async setup(data: BlockData<TextInput>) {
      const texts = await prepareTexts(data, withSeparator(tokenizer, isLm), settings, {
        vocab,
        ...pick(options, ['minFreq', 'maxVocab']),
      });
      return blockOf({ ...options, tokenizer }, texts.vocab, texts);
    },
    async encode(input) {
      await tokenizer.load?.();
      return idsOf(input);
    },
    toArray: (data) => ({ data, shape: [data.length] }),
    collate: (texts) => padded(texts, vocab?.padId),
    show: (array) => fitted().show(array),
    loader(items, loaderOptions, set) {
      const known = set === 'test' ? undefined : prepared?.[set];
      const corpus = known?.length === items.length ? known : corpusOf(items);
      const { words } = fitted().vocab;
      if (isLm) return new LmDataLoader({ plan: { corpus, seqLen, vocab: words } }, loaderOptions);
      const encoded = items.withEncoded((index) => corpus.at(index));
      return new SortedDataLoader(
        Object.assign(encoded, { words, lengthOf: (index: number) => corpus.lengthOf(index) }),
        loaderOptions,
      );
    },
  };
}

export const textBlockPart = textPart('textBlock', (config: TextBlockOptions, [tokenizer]): Block<TextInput> =>
  textBlock({ ...config, tokenizer: tokenizer as Tokenizer }),
);
