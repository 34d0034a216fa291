import {
  type CategoryPrediction,
  check,
  type LoaderOptions,
  OnecycleError,
  type TargetBlock,
  type TestDlOptions,
} from '@onecycle/core';
import { type Cell, isTable, type ReadTableOptions, type Table, tableOf } from '@onecycle/table';
import { chooseInputs, type ColumnOptions, listedNames } from '../columns/choose.js';
import { someCell } from '../columns/survey.js';
import { Encoder, type TabularRow } from '../features/encoder.js';
import { fitFeatures } from '../features/fit.js';
import { readProcs, type TabularProc } from '../features/procs.js';
import { tabularBlock } from '../features/tabular-block.js';
import { loadersOf, type TabularLoaders } from './loaders.js';
import { read } from './read.js';
import { SPLIT_OPTIONS, type SplitOptions, splitRows } from './split-rows.js';
import { TabularDataset } from './tabular-dataset.js';
import {
  checkTargetBlock,
  encodeTargets,
  guessTarget,
  labelledRows,
  type TargetFormats,
  targetReader,
} from './target.js';
import { noteUnseen } from './unseen.js';

/** A file of any format that `readTable` knows, rows as plain objects, or a table. */
export type TableSource = string | readonly TabularRow[] | Table;

/** Which columns `tabularData` uses, how it splits the rows, and how it processes them. */
export interface TabularDataOptions<Prediction> extends ColumnOptions, SplitOptions {
  /** The target: one column of classes, or one or more of numbers. */
  readonly yNames: string | readonly string[];
  /** `categoryBlock()` or `regressionBlock()`; by default it follows from the target's values. */
  readonly yBlock?: TargetBlock<unknown, Prediction> | undefined;
  /** Leaves out the rows that have no target, with a count. Otherwise they are an error. */
  readonly skipUnlabelled?: boolean | undefined;
  /** By default `[categorify(), fillMissing(), normalize()]`. */
  readonly procs?: readonly TabularProc[] | undefined;
  /** The options of `readTable`. */
  readonly read?: ReadTableOptions | undefined;
}

export const TABULAR_OPTIONS = [
  'yNames',
  'yBlock',
  'catNames',
  'contNames',
  'dateNames',
  'drop',
  'skipUnlabelled',
  'procs',
  'read',
  ...SPLIT_OPTIONS,
] as const;

/** A table that is split, with preprocessing fitted on its training rows. */
export class TabularData<Prediction = unknown> {
  /** All rows, as they were read. */
  readonly table: Table;
  /** The training rows, processed. */
  readonly train: TabularDataset;
  /** The validation rows, processed. */
  readonly valid: TabularDataset;
  /** The kind of target, as it was given or picked. Its `vocab` names the classes. */
  readonly target: TargetBlock<unknown, Prediction>;
  readonly #encoder: Encoder;
  readonly #targetFormats: TargetFormats;

  /** @internal */
  constructor(
    table: Table,
    encoder: Encoder,
    target: TargetBlock<unknown, Prediction>,
    targetFormats: TargetFormats,
    rows: Record<'train' | 'valid', Int32Array>,
  ) {
    this.table = table;
    this.#encoder = encoder;
    this.target = target;
    this.#targetFormats = targetFormats;
    this.train = this.#dataset(table, rows.train, true);
    this.valid = this.#dataset(table, rows.valid, true);
  }

  /** The names of the first columns of `xs()`. */
  get catNames(): string[] {
    return this.#encoder.features.cats.map(({ name }) => name);
  }

  /** The names of the other columns of `xs()`. */
  get contNames(): string[] {
    return this.#encoder.features.conts.map(({ name }) => name);
  }

  /** The names of the target's columns. */
  get yNames(): string[] {
    return [...this.#targetFormats.keys()];
  }

  /** Each categorical column's values by their number. 0, for the missing and the unknown, is `null`. */
  get classes(): Record<string, Cell[]> {
    return Object.fromEntries(this.#encoder.features.cats.map(({ name, levels }) => [name, [null, ...levels]]));
  }

  /** A row of `xs()` as values by column name again. */
  decode(values: ArrayLike<number>): Record<string, Cell> {
    return this.#encoder.decode(values);
  }

  /** Reads more data by the types that were learnt here, with the target if it has one. */
  readTable(source: TableSource, options: ReadTableOptions = {}): Promise<Table> {
    return read(source, this.#encoder.readOptions(this.#targetFormats), options);
  }

  /** Processes other rows. They are labelled if they have the target column and it is not all blank, or as `withLabels` says. */
  process(source: Table | readonly TabularRow[], options: Pick<TestDlOptions, 'withLabels'> = {}): TabularDataset {
    check.options('process', options, ['withLabels']);
    if (typeof source === 'string')
      throw new OnecycleError('BAD_OPTION', 'A file must be read first: await dls.data.readTable(path).');
    const table = isTable(source) ? source : tableOf(source, this.#encoder.readOptions(this.#targetFormats));
    const hasTarget = this.yNames.every(
      (name) => table.has(name) && someCell(table.column(name), table.length, (cell) => cell !== null),
    );
    noteUnseen(this.#encoder, table);
    const labelled = options.withLabels ?? hasTarget;
    if (labelled)
      labelledRows(table, this.#targetFormats, { leaveOut: false, fix: 'Remove them, or pass { withLabels: false }.' });
    return this.#dataset(
      table,
      Int32Array.from({ length: table.length }, (_, row) => row),
      labelled,
    );
  }

  /** Batches of both sets, for `tabularLearner`. */
  dataloaders(options: LoaderOptions = {}): Promise<TabularLoaders<Prediction>> {
    return loadersOf(this, options);
  }

  #dataset(table: Table, rows: Int32Array, labelled: boolean): TabularDataset {
    const ys = labelled ? encodeTargets(table, this.#targetFormats, this.target, rows) : undefined;
    const blocks = { input: tabularBlock(this.#encoder), target: this.target };
    return new TabularDataset(table, this.#encoder.bind(table), rows, ys, blocks);
  }
}

/** Reads, splits and processes a table: the equal of fastai's `TabularPandas`. */
export async function tabularData<Prediction = CategoryPrediction>(
  source: TableSource,
  options: TabularDataOptions<Prediction>,
): Promise<TabularData<Prediction>> {
  check.options('tabularData', options, TABULAR_OPTIONS);
  const yNames = [(options.yNames as TabularDataOptions<Prediction>['yNames'] | undefined) ?? []].flat();
  if (yNames.length === 0)
    throw new OnecycleError('BAD_OPTION', "Name the column to predict, as in { yNames: 'price' }.");
  const procs = readProcs(options.procs);
  const reserved = [...yNames, options.validCol ?? []].flat();
  const table = await read(source, onlyWhatIsUsed(reserved, options), options.read);

  const formats = new Map(yNames.map((name) => [name, table.column(name).format]));
  const targetAt = targetReader(table, formats);
  const labelled = labelledRows(table, formats, {
    leaveOut: options.skipUnlabelled ?? false,
    fix: 'Fill them in, or pass { skipUnlabelled: true }.',
  });
  const block = (options.yBlock ? checkTargetBlock(options.yBlock) : guessTarget(table, yNames)) as TargetBlock<
    unknown,
    Prediction
  >;
  if (options.stratify && block.kind === 'regression')
    throw new OnecycleError('BAD_OPTION', 'stratify needs classes, and the target is a quantity. Leave it out.');
  const rows = splitRows(table, labelled, targetAt, options);
  const encoder = new Encoder({
    ...fitFeatures(chooseInputs(table, reserved, options), rows.train, procs),
    missing: options.read?.missing,
  });

  const target = await block.setup?.({
    train: Array.from(rows.train, targetAt),
    valid: Array.from(rows.valid, targetAt),
    describe: (set, index) => `${table.source}, ${table.locate(rows[set][index])}`,
  });
  return new TabularData(table, encoder, target ?? block, formats, rows);
}

/** A column that is not used should cost no memory, and cause no error. */
function onlyWhatIsUsed(reserved: readonly string[], options: TabularDataOptions<unknown>): ReadTableOptions {
  const listed = listedNames(options);
  if (listed) return { columns: [...new Set([...reserved, ...listed])] };
  return { types: Object.fromEntries(check.list('drop', options.drop ?? []).map((name) => [name, 'text'])) };
}
