import { check, type DataLoaders, pick } from '@onecycle/core';
import type { ImageSource } from '../image/image.js';
import type { MaskSource } from '../masks/mask.js';
import { MASK_BLOCK_OPTIONS, maskBlock, type MaskBlockOptions, type MaskPrediction } from '../masks/mask-block.js';
import { getImageFiles } from './files.js';
import { imageLoaders, type ImageLoadersOptions, UNLABELLED_KEYS } from './loader-options.js';

/** The options of `SegmentationDataLoaders.fromLabelFunc`. `codes` is needed. */
export type SegmentationLoadersOptions = Omit<ImageLoadersOptions<MaskPrediction>, 'yBlock' | 'vocab' | 'stratify'> &
  MaskBlockOptions;

async function fromLabelFunc(
  files: string | readonly string[],
  maskOf: (path: string) => MaskSource,
  options: SegmentationLoadersOptions,
): Promise<DataLoaders<ImageSource, MaskPrediction, string>> {
  check.func('The labeller, which is the second argument,', maskOf);
  check.options('SegmentationDataLoaders.fromLabelFunc', options, [...MASK_BLOCK_OPTIONS, ...UNLABELLED_KEYS]);
  const yBlock = maskBlock(pick(options, MASK_BLOCK_OPTIONS));
  const paths = typeof files === 'string' ? await getImageFiles(files) : files;
  return imageLoaders(paths, { getY: maskOf }, { ...options, yBlock });
}

/** A shortcut to `dataBlock` for images with masks. */
export const SegmentationDataLoaders = {
  /** Images, and a function from the path of each to its mask. `files` is a folder, or a list of paths. */
  fromLabelFunc,
};
