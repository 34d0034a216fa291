import {
  type CategoryPrediction,
  type DataLoaders,
  type DatasetsOptions,
  notify,
  OnecycleError,
  parentLabel,
  quote,
} from '@onecycle/core';
import { filesInSets, SET_FOLDER_OPTIONS, type SetFolderOptions } from '@onecycle/core/folders';
import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import type { Generation } from '../generation/language-predictor.js';
import { readText, type ReadTextOptions, type TextFilesOptions, textsEndingIn } from './files.js';
import { checkLoaderOptions, textLoaders, type TextLoadersOptions } from './loader-options.js';
import type { TextInput } from './text-codec.js';

/** The options of `TextDataLoaders.fromFolder`. */
export type TextFromFolderOptions<Prediction> = TextLoadersOptions<Prediction> &
  SetFolderOptions &
  DatasetsOptions &
  Pick<TextFilesOptions, 'extensions'> &
  Pick<ReadTextOptions, 'encoding'>;

export function fromFolder(
  folder: string,
  options: TextFromFolderOptions<never> & { readonly isLm: true },
): Promise<DataLoaders<TextInput, Generation, string>>;
export function fromFolder<Prediction = CategoryPrediction>(
  folder: string,
  options?: TextFromFolderOptions<Prediction>,
): Promise<DataLoaders<TextInput, Prediction, string>>;
export async function fromFolder(
  folder: string,
  options: TextFromFolderOptions<unknown> = {},
): Promise<DataLoaders<TextInput, unknown, string>> {
  checkLoaderOptions('fromFolder', options, [...SET_FOLDER_OPTIONS, 'extensions', 'encoding', 'skipBadItems']);
  const { files, splitter, checkClasses } = await filesInSets(folder, textsEndingIn(options.extensions), options);
  if (!options.isLm) checkClasses('For a language model, pass { isLm: true }.');

  let hasNoticed = false;
  const onNotice = (message: string): void => {
    if (!hasNoticed) notify(`${message} Other files like it get no notice.`);
    hasNoticed = true;
  };
  const getX = (file: string): string => readText(checkIsPath(file), { encoding: options.encoding, onNotice });
  return textLoaders(files, { getX, getY: options.isLm ? undefined : parentLabel, splitter }, options);
}

/** `testDl` takes paths, and is easily given the texts themselves. */
function checkIsPath(item: string): string {
  if (typeof item !== 'string' || /^\.\w+$/.test(extname(item)) || existsSync(item)) return item;
  const fix = 'These loaders take the paths of files. For texts themselves, call learn.predictAll(texts).';
  throw new OnecycleError('BAD_DATA', `${quote(item)} is not a file. ${fix}`);
}
