import { fromFolder } from './from-folder.js';
import { fromTable } from './from-table.js';

/** Shortcuts to `dataBlock` for the usual ways of storing texts. With `{ isLm: true }`, they are for a language model. */
export const TextDataLoaders = {
  /** A text in each file. For a classifier they are in a folder for each class, which may be in `train` and `valid`. */
  fromFolder,
  /** Texts, and for a classifier their labels, in columns: of a file in any format, of rows or of a table. */
  fromTable,
  /** Another name for `fromTable`. */
  fromCsv: fromTable,
};
