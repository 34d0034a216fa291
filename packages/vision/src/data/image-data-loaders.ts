import { fromCsv } from './from-csv.js';
import { fromFolder } from './from-folder.js';
import { fromNameFunc, fromNameRe } from './from-name.js';

/** Shortcuts to `dataBlock` for the usual ways of storing labelled images. */
export const ImageDataLoaders = { fromFolder, fromNameRe, fromNameFunc, fromCsv };
