import {
  check,
  type CategoryPrediction,
  colReader,
  colSplitter,
  type DataLoaders,
  multiCategoryBlock,
  type MultiCategoryPrediction,
  notify,
  OnecycleError,
  type TargetBlock,
} from '@onecycle/core';
import {
  isTable,
  LABEL_TABLE_OPTIONS,
  type LabelTableOptions,
  parseCell,
  readQuantities,
  readTable,
  type Table,
} from '@onecycle/table';
import type { Generation } from '../generation/language-predictor.js';
import { checkLoaderOptions, textLoaders, type TextLoadersOptions } from './loader-options.js';
import { chooseColumns, type ColumnOptions } from './table-columns.js';
import type { TextInput } from './text-codec.js';

/** A file of any format that `readTable` knows, rows, or a table. */
export type TableSource = Parameters<typeof readTable>[0];

/** One row, by column name. */
export type TextRow = Readonly<Record<string, unknown>>;

/** The options of `TextDataLoaders.fromTable` and `fromCsv`. */
export interface TextFromTableOptions<Prediction> extends TextLoadersOptions<Prediction>, ColumnOptions {
  /** Splits a label into several, which makes the target multi-label. */
  readonly labelDelim?: string | undefined;
  /** How the file was saved, where that cannot be detected, as in `{ encoding: 'shift_jis' }`. */
  readonly read?: LabelTableOptions | undefined;
}

export function fromTable(
  source: TableSource,
  options: TextFromTableOptions<never> & { readonly isLm: true },
): Promise<DataLoaders<TextInput, Generation, TextRow>>;
export function fromTable<Prediction = MultiCategoryPrediction>(
  source: TableSource,
  options: TextFromTableOptions<Prediction> &
    ({ readonly labelDelim: string } | { readonly labelCol: readonly unknown[] }),
): Promise<DataLoaders<TextInput, Prediction, TextRow>>;
export function fromTable<Prediction = CategoryPrediction>(
  source: TableSource,
  options?: TextFromTableOptions<Prediction>,
): Promise<DataLoaders<TextInput, Prediction, TextRow>>;
export async function fromTable(
  source: TableSource,
  options: TextFromTableOptions<unknown> = {},
): Promise<DataLoaders<TextInput, unknown, TextRow>> {
  checkLoaderOptions('fromTable', options, ['textCol', 'labelCol', 'validCol', 'labelDelim', 'read']);
  if (options.validCol !== undefined && options.validPct !== undefined)
    throw new OnecycleError('BAD_OPTION', 'validCol and validPct each split the rows. Give one of them.');
  const { read = {} } = options;
  check.options('read', read, LABEL_TABLE_OPTIONS);
  // As text, because a review that is "NA" or a label that is 007 must stay as it is written.
  const table = isTable(source) ? source : await readTable(source, { ...read, types: 'text', onNotice: notify });
  const { texts, labels, valid } = chooseColumns(table, options);
  const rows = rowsOf(table);
  if (options.yBlock?.kind === 'regression' && options.labelDelim === undefined && table !== source) {
    const { columns } = await readQuantities(source, labels, read);
    for (const column of columns) rows.forEach((row, at) => Object.assign(row, { [column.name]: column.cell(at) }));
  }
  const { getY, yBlock } = options.isLm ? {} : targetOf(labels, options);
  const plan = {
    columns: texts,
    getY: getY && ((row: TextRow) => getY(checkIsRow(row))),
    splitter: valid === undefined ? undefined : colSplitter(valid),
  };
  return textLoaders(rows, plan, { ...options, yBlock });
}

/** `testDl` takes a text alone for a row, but that has no label. */
function checkIsRow(item: TextRow | string): TextRow {
  if (typeof item !== 'string') return item;
  throw new OnecycleError(
    'BAD_LABEL',
    'A text alone has no label. Give rows like those of the table, or leave out withLabels.',
  );
}

/** Each row prints as its place in the table, which is what a message about it should say. */
function rowsOf(table: Table): TextRow[] {
  return Array.from({ length: table.length }, (_, row) =>
    Object.defineProperty(table.row(row), 'toString', { value: () => `${table.source}, ${table.locate(row)}` }),
  );
}

function targetOf(
  labels: readonly string[],
  { labelCol, labelDelim, vocab, yBlock }: TextFromTableOptions<unknown>,
): { getY?: (row: TextRow) => unknown; yBlock?: TargetBlock | undefined } {
  if (!Array.isArray(labelCol)) {
    const implied = labelDelim === undefined ? undefined : multiCategoryBlock({ vocab });
    return { getY: colReader(labels[0], { labelDelim }), yBlock: yBlock ?? implied };
  }
  if (labelDelim !== undefined)
    throw new OnecycleError('BAD_OPTION', 'labelDelim splits one column. Give labelCol one name, not an array.');
  if (yBlock && yBlock.kind !== 'multiCategory') return { getY: colReader(labels), yBlock };
  const getY = (row: TextRow): string[] => labels.filter((label) => isSet(colReader(label)(row), label));
  return { getY, yBlock: yBlock ?? multiCategoryBlock({ vocab: vocab ?? labels }) };
}

/** A blank is false: spreadsheets often mark only the labels that apply. */
const isSet = (cell: unknown, column: string): boolean => parseCell(cell, { type: 'boolean' }, column) === true;
