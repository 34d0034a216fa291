import { fromCsv } from './from-csv.js';
import { fromFolder } from './from-folder.js';
import { fromNameFunc, fromNameRe } from './from-name.js';

/** Shortcuts to `dataBlock` for the usual ways of storing labelled images. */
export const ImageDataLoaders = {
  /** Images in a folder for each class, which may themselves be in `train` and `valid`. */
  fromFolder,
  /** Images labelled by the first group of a pattern in the file's name. `files` is a folder, or a list of paths. */
  fromNameRe,
  /** Images labelled by a function of the file's name, without its folder. `files` is a folder, or a list of paths. */
  fromNameFunc,
  /** Images in a folder, which are listed with their labels in a table there: by default `labels.csv`. */
  fromCsv,
};
