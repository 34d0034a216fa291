import { type CategoryPrediction, type DataLoaders, parentLabel } from '@onecycle/core';
import { filesInSets, SET_FOLDER_OPTIONS, type SetFolderOptions } from '@onecycle/core/folders';
import type { ImageSource } from '../image/image.js';
import { IMAGES } from './files.js';
import { checkLoaderOptions, type ImageLoadersOptions, imageLoaders } from './loader-options.js';

/** The options of `ImageDataLoaders.fromFolder`. */
export type ImageFromFolderOptions<Prediction> = ImageLoadersOptions<Prediction> & SetFolderOptions;

export async function fromFolder<Prediction = CategoryPrediction>(
  folder: string,
  options: ImageFromFolderOptions<Prediction> = {},
): Promise<DataLoaders<ImageSource, Prediction, string>> {
  checkLoaderOptions('fromFolder', options, SET_FOLDER_OPTIONS);
  const { files, splitter, checkClasses } = await filesInSets(folder, IMAGES, options);
  checkClasses('If the labels are in the file names, use ImageDataLoaders.fromNameRe.');
  return imageLoaders(files, { getY: parentLabel, splitter }, options);
}
