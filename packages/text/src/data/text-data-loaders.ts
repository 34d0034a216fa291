import { fromFolder } from './from-folder.js';
import { fromTable } from './from-table.js';

/** Loaders for the usual layouts of texts. `fromCsv` and `fromTable` both take a file of any format, rows or a table. */
export const TextDataLoaders = { fromFolder, fromTable, fromCsv: fromTable };
