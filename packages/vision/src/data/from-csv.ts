import {
  check,
  type CategoryPrediction,
  colSplitter,
  type ColumnKey,
  type DataLoaders,
  multiCategoryBlock,
  type MultiCategoryPrediction,
  notify,
  OnecycleError,
  quote,
  type TargetBlock,
} from '@onecycle/core';
import {
  LABEL_TABLE_OPTIONS,
  type LabelTableOptions,
  matchingName,
  readQuantities,
  readTable,
  type Table,
  TableError,
} from '@onecycle/table';
import { existsSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import type { ImageSource } from '../image/image.js';
import { isQuantity, labelReader, type LabelRow } from './label-columns.js';
import { checkLoaderOptions, type ImageLoadersOptions, imageLoaders } from './loader-options.js';

/** The options of `ImageDataLoaders.fromCsv`. */
export interface ImageFromCsvOptions<Prediction> extends ImageLoadersOptions<Prediction> {
  /** The label file, within the folder; by default `labels.csv`. Its first row names the columns. */
  readonly csvFname?: string;
  /** The subfolder that the file names start from. */
  readonly folder?: string;
  /** Added to each file name, such as `.jpg`. */
  readonly suff?: string;
  /** The column of file names, by name or position; by default the first. */
  readonly fnCol?: ColumnKey;
  /** The column of labels; by default the second. Several are, as `yBlock` says, quantities, or labels marked 1 or 0. */
  readonly labelCol?: ColumnKey | readonly ColumnKey[];
  /** Splits a label into several, which makes the target multi-label. */
  readonly labelDelim?: string;
  /** A column that is true for validation rows. Without it, the split is random. */
  readonly validCol?: ColumnKey;
  /** How the file was saved, where that cannot be detected, as in `{ encoding: 'shift_jis' }`. */
  readonly read?: LabelTableOptions | undefined;
}

const OWN_KEYS = ['csvFname', 'folder', 'suff', 'fnCol', 'labelCol', 'labelDelim', 'validCol', 'read'] as const;
const within = (folder: string, path: string): string => (isAbsolute(path) ? path : join(folder, path));

export function fromCsv<Prediction = MultiCategoryPrediction>(
  path: string,
  options: ImageFromCsvOptions<Prediction> & { readonly labelDelim: string },
): Promise<DataLoaders<ImageSource, Prediction, LabelRow>>;
export function fromCsv<Prediction = CategoryPrediction>(
  path: string,
  options?: ImageFromCsvOptions<Prediction>,
): Promise<DataLoaders<ImageSource, Prediction, LabelRow>>;
export async function fromCsv(
  path: string,
  options: ImageFromCsvOptions<unknown> = {},
): Promise<DataLoaders<ImageSource, unknown, LabelRow>> {
  checkLoaderOptions('fromCsv', options, OWN_KEYS);
  if (options.validCol !== undefined && options.validPct !== undefined)
    throw new OnecycleError('BAD_OPTION', 'validCol and validPct each split the rows. Give one of them.');
  const {
    csvFname = 'labels.csv',
    folder = '',
    suff = '',
    fnCol = 0,
    labelCol = 1,
    labelDelim,
    validCol,
    vocab,
    read = {},
  } = options;
  const csvPath = within(path, csvFname);
  check.options('read', read, LABEL_TABLE_OPTIONS);
  const table = await readLabels(csvPath, read);
  const columns = table.columns.map(({ name }) => name);
  const rows = Array.from({ length: table.length }, (_, row): Record<string, string> =>
    Object.fromEntries(table.columns.map((column) => [column.name, String(column.cell(row) ?? '')])),
  );
  const named = (option: string, column: ColumnKey): string => {
    const name = typeof column === 'number' ? columns.at(column) : matchingName(column, columns);
    if (name !== undefined) return name;
    throw new OnecycleError(
      'BAD_OPTION',
      `${option} is ${quote(column)}, but the columns of ${quote(csvPath)} are ${columns.map(quote).join(', ')}.`,
    );
  };

  const fileColumn = named('fnCol', fnCol);
  const fileOf = (name: string): string => within(join(path, folder), name.replaceAll('\\', '/') + suff);
  if (existsSync(fileOf(fileColumn)) && /\.\w+$/.test(fileOf(fileColumn))) {
    throw new OnecycleError(
      'BAD_DATA',
      `${quote(csvPath)} has no header: its first row names the image ${quote(fileColumn)}. Add a row such as "name,label".`,
    );
  }
  if (!rows.some((row) => row[fileColumn] !== '' && existsSync(fileOf(row[fileColumn])))) {
    const found = `None of the images in ${quote(csvPath)} exists; the first would be ${quote(fileOf(rows[0][fileColumn]))}.`;
    throw new OnecycleError('BAD_DATA', `${found} Check the options fnCol, folder and suff.`);
  }

  const labelColumns = [labelCol].flat().map((column) => named('labelCol', column));
  const getY = labelReader(labelColumns, options);
  if (isQuantity(options.yBlock) && labelDelim === undefined) {
    const numbers = await readQuantities(csvPath, labelColumns, read);
    for (const column of numbers.columns) rows.forEach((row, at) => (row[column.name] = String(column.cell(at) ?? '')));
  }
  const plan = {
    getX: (row: LabelRow) => fileOf(row[fileColumn]),
    getY,
    splitter: validCol === undefined ? undefined : colSplitter(named('validCol', validCol)),
  };
  const yBlock: TargetBlock | undefined =
    options.yBlock ?? (labelDelim === undefined ? undefined : multiCategoryBlock({ vocab }));
  return imageLoaders(rows, plan, { ...options, yBlock });
}

/** As text, because a file named 007 or a label named NA must stay as it is written. */
async function readLabels(path: string, options: LabelTableOptions): Promise<Table> {
  try {
    return await readTable(path, { ...options, types: 'text', onNotice: notify });
  } catch (cause) {
    if (!(cause instanceof TableError && cause.code === 'FILE_NOT_FOUND')) throw cause;
    throw new TableError(cause.code, `${cause.message} The option csvFname names the label file.`, { cause });
  }
}
