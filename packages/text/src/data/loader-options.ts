import {
  assumedCategoryBlock,
  check,
  dataBlock,
  type DataBlockOptions,
  type DataLoaders,
  type DatasetsOptions,
  type Label,
  LOADER_OPTIONS,
  type LoaderOptions,
  OnecycleError,
  pick,
  randomSplitter,
  type RandomSplitterOptions,
  type TargetBlock,
} from '@onecycle/core';
import { textBlock, type TextBlockOptions } from './text-block.js';
import type { TextInput } from './text-codec.js';

/** What every factory of `TextDataLoaders` takes. */
export interface TextLoadersOptions<Prediction>
  extends LoaderOptions, RandomSplitterOptions, Omit<TextBlockOptions, 'vocab' | 'columns'> {
  /** The words, such as a language model's `dls.vocab`; by default those of the texts. */
  readonly textVocab?: readonly string[] | undefined;
  /** The kind of target; by default a category. */
  readonly yBlock?: TargetBlock<unknown, Prediction> | undefined;
  /** The classes, in order; by default those of the training set. */
  readonly vocab?: readonly Label[] | undefined;
}

const SPLIT_KEYS = ['validPct', 'seed', 'stratify'] as const;
const BLOCK_KEYS = ['isLm', 'seqLen', 'tokenizer', 'minFreq', 'maxVocab', 'backwards', 'markFields'] as const;
const COMMON_KEYS = ['textVocab', 'yBlock', 'vocab', ...BLOCK_KEYS, ...LOADER_OPTIONS, ...SPLIT_KEYS] as const;
/** Subwords are for pretrained transformers, where the usual batch would take several GB and leave few steps. */
const SUBWORD_BATCH = 16;
const HOW_TO_CHOOSE = 'To choose, pass { yBlock: categoryBlock() } or { yBlock: regressionBlock() }.';

export function checkLoaderOptions<Options extends TextLoadersOptions<unknown>>(
  owner: string,
  options: Options,
  own: readonly (keyof Options & string)[],
): void {
  check.options(`TextDataLoaders.${owner}`, options, [...own, ...COMMON_KEYS]);
  const { isLm, vocab, yBlock, stratify } = options;
  if (vocab && (isLm === true || vocab[0] === 'xxunk'))
    throw new OnecycleError('BAD_OPTION', 'vocab lists the classes of a classifier. For the words, write textVocab.');
  if (isLm && (yBlock ?? stratify))
    throw new OnecycleError('BAD_OPTION', 'A language model has no labels. Leave out yBlock and stratify.');
  if (vocab && yBlock)
    throw new OnecycleError('BAD_OPTION', 'With yBlock, vocab would be ignored. Give it to the block instead.');
}

type Plan<Item> = Pick<DataBlockOptions<TextInput, unknown, Item, unknown>, 'getX' | 'getY' | 'splitter'>;

/** The data block behind every factory. Without a splitter in the plan, the split is random. */
export function textLoaders<Item>(
  items: readonly Item[],
  { columns, ...plan }: Plan<Item> & Pick<TextBlockOptions, 'columns'>,
  options: TextLoadersOptions<unknown> & DatasetsOptions,
): Promise<DataLoaders<TextInput, unknown, Item>> {
  const text = { ...pick(options, BLOCK_KEYS), columns, vocab: options.textVocab };
  return dataBlock<TextInput, unknown, Item>({
    ...plan,
    blocks: options.isLm
      ? [textBlock({ ...text, isLm: true })]
      : [textBlock(text), options.yBlock ?? assumedCategoryBlock(HOW_TO_CHOOSE, pick(options, ['vocab']))],
    splitter: plan.splitter ?? randomSplitter(pick(options, SPLIT_KEYS)),
  }).dataloaders(items, {
    ...pick(options, [...LOADER_OPTIONS, 'skipBadItems']),
    ...(options.tokenizer?.subwords && { bs: options.bs ?? SUBWORD_BATCH }),
  });
}
