import {
  assumedCategoryBlock,
  type BatchTransform,
  check,
  dataBlock,
  type DataBlockOptions,
  type DataLoaders,
  type DataLoadersOptions,
  type Label,
  LOADER_OPTIONS,
  OnecycleError,
  pick,
  randomSplitter,
  type RandomSplitterOptions,
  type TargetBlock,
  type Transform,
} from '@onecycle/core';
import type { ImageSource } from '../image/image.js';
import { IMAGE_BLOCK_OPTIONS, imageBlock, type ImageBlockOptions } from './image-block.js';

/** What every factory of `ImageDataLoaders` takes. */
export interface ImageLoadersOptions<Prediction> extends DataLoadersOptions, RandomSplitterOptions, ImageBlockOptions {
  /** For each image, such as `[resize(224)]`. They must bring all images to one size. */
  readonly itemTfms?: readonly Transform[];
  /** For each batch, such as `augTransforms()`. */
  readonly batchTfms?: readonly BatchTransform[];
  /** The kind of target; by default a category. */
  readonly yBlock?: TargetBlock<unknown, Prediction> | undefined;
  /** The classes, in order; by default those of the training set. */
  readonly vocab?: readonly Label[];
}

const LOADER_KEYS = [...LOADER_OPTIONS, 'skipBadItems'] as const;
const SPLIT_KEYS = ['validPct', 'seed', 'stratify'] as const;
/** Those that do not depend on the kind of target. */
export const UNLABELLED_KEYS = [
  'itemTfms',
  'batchTfms',
  ...LOADER_KEYS,
  'validPct',
  'seed',
  ...IMAGE_BLOCK_OPTIONS,
] as const;
const COMMON_KEYS = [...UNLABELLED_KEYS, 'yBlock', 'vocab', 'stratify'] as const;
const HOW_TO_CHOOSE = 'To choose, pass { yBlock: categoryBlock() } or { yBlock: regressionBlock() }.';

export function checkLoaderOptions<Options extends ImageLoadersOptions<unknown>>(
  owner: string,
  options: Options,
  own: readonly (keyof Options & string)[],
): void {
  check.options(`ImageDataLoaders.${owner}`, options, [...own, ...COMMON_KEYS]);
  if (options.vocab && options.yBlock)
    throw new OnecycleError('BAD_OPTION', 'With yBlock, vocab would be ignored. Give it to the block instead.');
}

/** The data block behind every factory. Without a splitter in the plan, the split is random. */
export function imageLoaders<Prediction, Item>(
  items: readonly Item[],
  plan: Pick<DataBlockOptions<ImageSource, Prediction, Item, unknown>, 'getX' | 'getY' | 'splitter'>,
  options: ImageLoadersOptions<Prediction>,
): Promise<DataLoaders<ImageSource, Prediction, Item>> {
  const target =
    options.yBlock ??
    (assumedCategoryBlock(HOW_TO_CHOOSE, pick(options, ['vocab'])) as TargetBlock as TargetBlock<unknown, Prediction>);
  return dataBlock<ImageSource, Prediction, Item>({
    ...plan,
    ...pick(options, ['itemTfms', 'batchTfms']),
    blocks: [imageBlock(pick(options, IMAGE_BLOCK_OPTIONS)), target],
    splitter: plan.splitter ?? randomSplitter(pick(options, SPLIT_KEYS)),
  }).dataloaders(items, pick(options, LOADER_KEYS));
}
