import { type CategoryPrediction, check, type DataLoaders, regexLabeller } from '@onecycle/core';
import { basename } from 'node:path';
import type { ImageSource } from '../image/image.js';
import { getImageFiles } from './files.js';
import { checkLoaderOptions, type ImageLoadersOptions, imageLoaders } from './loader-options.js';

export async function fromNameFunc<Prediction = CategoryPrediction>(
  files: string | readonly string[],
  labelOf: (name: string) => unknown,
  options: ImageLoadersOptions<Prediction> = {},
): Promise<DataLoaders<ImageSource, Prediction, string>> {
  checkLoaderOptions('fromNameFunc and fromNameRe', options, []);
  check.func('The labeller, which is the second argument,', labelOf);
  const paths = typeof files === 'string' ? await getImageFiles(files) : files;
  return imageLoaders(paths, { getY: (path) => labelOf(basename(path)) }, options);
}

export async function fromNameRe<Prediction = CategoryPrediction>(
  files: string | readonly string[],
  pattern: RegExp | string,
  options: ImageLoadersOptions<Prediction> = {},
): Promise<DataLoaders<ImageSource, Prediction, string>> {
  return fromNameFunc(files, regexLabeller(pattern), options);
}
