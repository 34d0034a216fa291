// Fine-tunes a ResNet on the user's own images.
import { setSeed } from '@onecycle/core';
import { augTransforms, getImageFiles, ImageDataLoaders, resize } from '@onecycle/vision';
import { basename, dirname, relative, resolve } from 'node:path';
import { trainAndShip } from './train-and-ship.js';

/** As in `great_pyrenees_12.jpg` or `cat.3.jpg`. */
const LABEL_THEN_NUMBER = /^(.*?\D)[-_. ]+\d+\.\w+$/;

/** The images are in a folder for each class, or else all in one, with their class in their names. */
export async function trainOnFolder(folder: string): Promise<void> {
  setSeed(42);
  const files = await getImageFiles(folder);
  const options = { itemTfms: [resize(224)], batchTfms: augTransforms(), bs: 32, stratify: true, skipBadItems: true };
  const labelledByName = files.every(
    (file) => dirname(file) === dirname(files[0]) && LABEL_THEN_NUMBER.test(basename(file)),
  );
  const dls = labelledByName
    ? await ImageDataLoaders.fromNameRe(files, LABEL_THEN_NUMBER, options)
    : await ImageDataLoaders.fromFolder(folder, options);

  const name = basename(resolve(folder));
  await trainAndShip(dls, { name, pathOf: (path) => path, nameOf: (path) => relative(folder, path) });
}
