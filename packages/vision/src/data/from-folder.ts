import {
  type CategoryPrediction,
  type DataLoaders,
  funcSplitter,
  notify,
  OnecycleError,
  parentLabel,
  quote,
} from '@onecycle/core';
import { dirname, join, resolve, sep } from 'node:path';
import type { ImageSource } from '../image/image.js';
import { getImageFiles, type ImageFilesOptions, subfolders } from './files.js';
import { checkLoaderOptions, type ImageLoadersOptions, imageLoaders } from './loader-options.js';

export interface FromFolderOptions<Prediction>
  extends ImageLoadersOptions<Prediction>, Pick<ImageFilesOptions, 'exclude'> {
  /** The subfolder with the training set; by default `train`, if there is one. */
  readonly train?: string;
  /** The subfolder with the validation set; by default `valid`, `val` or `validation`. `validPct` splits at random instead. */
  readonly valid?: string;
}

const setName = (words: string): RegExp => new RegExp(`^(${words})([ _-]?(set|data|images))?$`, 'i');
const [TRAIN, VALID, TEST] = ['train|training', 'val|valid|validation', 'test|testing|test1'].map(setName);

/** Images in a folder for each class, which may themselves be in `train` and `valid`. */
export async function fromFolder<Prediction = CategoryPrediction>(
  folder: string,
  options: FromFolderOptions<Prediction> = {},
): Promise<DataLoaders<ImageSource, Prediction, string>> {
  checkLoaderOptions('fromFolder', options, ['train', 'valid', 'exclude']);
  const { exclude, validPct } = options;
  const names = (await subfolders(folder)).filter((name) => !exclude?.includes(name));
  const train = options.train ?? names.find((name) => TRAIN.test(name));
  // Among class folders, "train" may just as well hold locomotives, and "valid" valid tickets.
  const onlySets = names.every((name) => [TRAIN, VALID, TEST].some((pattern) => pattern.test(name)));
  const hasSets =
    train !== undefined &&
    (options.train !== undefined || onlySets || (await subfolders(join(folder, train))).length > 0);
  if (!hasSets && options.valid !== undefined) {
    throw new OnecycleError(
      'BAD_OPTION',
      `valid is set, but ${quote(folder)} has no "train" folder of classes. Name it with the option train.`,
    );
  }
  const valid = hasSets ? (options.valid ?? names.find((name) => VALID.test(name))) : undefined;
  const folders = hasSets ? [train, valid ?? []].flat() : undefined;

  const unused = folders ? names.filter((name) => !folders.includes(name)) : [];
  if (unused.length > 0) {
    const fix =
      valid === undefined
        ? ` To validate on one, pass { valid: ${quote(unused[0])} }; for now the split is random.`
        : '';
    notify(`Not used, being neither the training nor the validation folder: ${unused.map(quote).join(', ')}.${fix}`);
  }

  const files = await getImageFiles(folder, { folders, exclude });
  checkInClassFolders(files, folders?.map((name) => join(folder, name)) ?? [folder]);
  const byFolder = valid !== undefined && validPct === undefined;
  const splitter = byFolder ? funcSplitter((file: string) => file.startsWith(join(folder, valid, sep))) : undefined;
  return imageLoaders(files, { getY: parentLabel, splitter }, options);
}

function checkInClassFolders(files: readonly string[], roots: readonly string[]): void {
  const tops = roots.map((root) => resolve(root));
  const loose = files.find((file) => tops.includes(dirname(resolve(file))));
  if (loose === undefined) {
    const deep = files.find((file) => !tops.includes(dirname(dirname(resolve(file)))));
    if (deep !== undefined)
      notify(
        `An image's class is the folder that directly holds it, so ${quote(deep)} is ${quote(parentLabel(deep))}. For another rule, use a dataBlock with getY.`,
      );
    return;
  }
  throw new OnecycleError(
    'BAD_LABEL',
    `${quote(loose)} is not in a class folder. Move it into one, or list its name in exclude. ` +
      'If the labels are in the file names, use ImageDataLoaders.fromNameRe.',
  );
}
