import { countOf, type DataLoaders, notify, quote, quoteSome } from '@onecycle/core';
import { readTable, type Table } from '@onecycle/table';
import type { TextInput, TextLoadersOptions } from '@onecycle/text';
import { statSync } from 'node:fs';
import { sep } from 'node:path';
import { intakeOf, type TextIntake } from '../model/intake.js';
import type { Exports } from '../plugins/first-party.js';
import { readFlagsOf } from '../read-flags.js';
import { CommandError } from '../support/errors.js';
import { blockFor, describeSplit, describeTask, taskOf } from './choices.js';
import { byColumn, labelColumn, validColumn } from './columns.js';
import { byFolder, folderLabels } from './folders.js';
import type { TrainFlags } from './job.js';
import { noteFiles } from './file-notices.js';

/** Where IMDB, and data laid out like it, keeps the texts that have no label. */
const UNLABELLED = 'unsup';

/** Labelled texts, and those that a language model may read: all but the validation set. */
export interface Texts {
  readonly dls: DataLoaders<TextInput, unknown>;
  readonly trainLabels: readonly unknown[];
  readonly corpus: readonly TextInput[];
  readonly settings: Readonly<Record<string, string>>;
}

/** What a recipe asks of its texts. */
interface Reading {
  /** For this many labelled texts. */
  readonly loaderOptions: (
    count: number,
  ) => Pick<TextLoadersOptions<unknown>, 'bs' | 'maxVocab' | 'minFreq' | 'tokenizer'>;
  /** Without one, texts that have no label are of no use. */
  readonly hasLanguageModel: boolean;
}

/** Some rows of a table, which still know their place in its file. */
function someRows(table: Table, rows: readonly number[]): Table {
  const column: Table['column'] = (name) => {
    const whole = table.column(name);
    return { name: whole.name, format: whole.format, cell: (row) => whole.cell(rows[row]) };
  };
  return {
    source: table.source,
    length: rows.length,
    columns: table.columns.map(({ name }) => column(name)),
    has: (name) => table.has(name),
    column,
    row: (row) => table.row(rows[row]),
    locate: (row) => table.locate(rows[row]),
  };
}

async function fromTable(
  { TextDataLoaders }: Exports<'text'>,
  source: string,
  flags: TrainFlags,
  reading: Reading,
): Promise<Texts> {
  const table = await readTable(source, { ...readFlagsOf(flags), types: 'text', onNotice: notify });
  const label = labelColumn(table, flags);
  const [column, validCol] = [table.column(label), validColumn(table, label, flags)];
  const [labelled, unlabelled]: number[][] = [[], []];
  for (let row = 0; row < table.length; row++) (column.cell(row) === null ? unlabelled : labelled).push(row);
  if (labelled.length === 0) throw new CommandError(`The column ${quote(label)} of ${source} is blank throughout.`);
  if (unlabelled.length > 0) {
    const found = `${source} has ${countOf(unlabelled.length, 'row')} without a label, first at ${table.locate(unlabelled[0])}.`;
    notify(`${found} ${reading.hasLanguageModel ? 'Only the language model reads them' : 'They are left out'}.`);
  }

  const task = flags.task ?? taskOf(labelled.map((row) => column.cell(row)));
  const dls = await TextDataLoaders.fromTable(someRows(table, labelled), {
    ...reading.loaderOptions(labelled.length),
    ...(validCol === undefined ? { validPct: flags.validPct, stratify: task === 'classification' } : { validCol }),
    textCol: flags.text,
    labelCol: label,
    // Without a block, classes that are numbers get a notice.
    yBlock: (flags.task ?? task === 'regression') ? blockFor(task) : undefined,
  });
  const { fields } = intakeOf(dls.preprocessing) as TextIntake;
  const rows = [...dls.items.train, ...unlabelled.map((row) => table.row(row))];
  return {
    dls,
    trainLabels: dls.items.train.map((row) => row[label]),
    corpus: rows.map((row) => fields.map((field) => (row[field] ?? '') as string)),
    settings: {
      task: describeTask(dls, quote(label), flags),
      columns: `texts from ${quoteSome(fields)}`,
      split: describeSplit(dls, 'text', byColumn(validCol)),
    },
  };
}

async function fromFolder(text: Exports<'text'>, source: string, flags: TrainFlags, reading: Reading): Promise<Texts> {
  const needless = (['label', 'text', 'valid', 'delimiter', 'sheet'] as const).find(
    (flag) => flags[flag] !== undefined,
  );
  if (needless)
    throw new CommandError(
      `--${needless} is for a table, and ${source} is a folder, whose subfolders are the classes. Leave it out.`,
    );
  const files = await text.getTextFiles(source);
  const unlabelled = files.filter((file) => file.split(sep).at(-2) === UNLABELLED);
  const dls = await text.TextDataLoaders.fromFolder(source, {
    ...reading.loaderOptions(files.length - unlabelled.length),
    exclude: [UNLABELLED],
    encoding: flags.encoding,
    validPct: flags.validPct,
    stratify: flags.task !== 'regression',
    yBlock: flags.task && blockFor(flags.task),
    skipBadItems: true,
  });
  noteFiles(dls);
  const corpus = reading.hasLanguageModel ? [...dls.items.train, ...unlabelled] : [];
  return {
    dls,
    trainLabels: folderLabels(dls.items.train),
    // The loaders have spoken of the files' encodings already.
    corpus: corpus.map((file) => text.readText(file, { encoding: flags.encoding, onNotice: () => undefined })),
    settings: { task: describeTask(dls, 'texts', flags), split: describeSplit(dls, 'text', byFolder(dls.items)) },
  };
}

export function readTexts(text: Exports<'text'>, source: string, flags: TrainFlags, reading: Reading): Promise<Texts> {
  return (statSync(source, { throwIfNoEntry: false })?.isDirectory() ? fromFolder : fromTable)(
    text,
    source,
    flags,
    reading,
  );
}
