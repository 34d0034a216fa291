import { type ColumnKey, notify, OnecycleError, quote, quoteSome } from '@onecycle/core';
import { matchingName, type Table } from '@onecycle/table';

const ROWS_TO_SAMPLE = 1000;

export interface ColumnOptions {
  /** The column of texts, or several, by name or position. By default `text`, or else the one with the longest cells. */
  readonly textCol?: ColumnKey | readonly ColumnKey[] | undefined;
  /** The column of labels, or several that are each true or false. By default `label`, or else the only one left. */
  readonly labelCol?: ColumnKey | readonly ColumnKey[] | undefined;
  /** A column that is true for validation rows. Without it, the split is random. */
  readonly validCol?: ColumnKey | undefined;
}

export interface ChosenColumns {
  readonly texts: string[];
  readonly labels: string[];
  readonly valid: string | undefined;
}

/** Finds the columns that the options name, and chooses those that they do not. */
export function chooseColumns(table: Table, options: ColumnOptions & { isLm?: boolean | undefined }): ChosenColumns {
  const names = table.columns.map(({ name }) => name);
  const like = (wanted: string): string | undefined => matchingName(wanted, names);
  const named = (option: keyof ColumnOptions): string[] =>
    [options[option] ?? []].flat().map((column) => {
      const name = typeof column === 'number' ? names.at(column) : like(column);
      if (name !== undefined) return name;
      const known = `the columns of ${table.source} are ${quoteSome(names, 20)}`;
      throw new OnecycleError('BAD_OPTION', `${option} is ${quote(column)}, but ${known}.`);
    });

  const [texts, labels, valid] = [named('textCol'), options.isLm ? [] : named('labelCol'), named('validCol')];
  const unused = (): string[] => names.filter((name) => ![texts, labels, valid].flat().includes(name));
  const mark = valid.length === 0 ? like('is_valid') : undefined;
  if (texts.length === 0) texts.push(unused().find((name) => name === like('text')) ?? longest(table, unused()));
  if (labels.length === 0 && !options.isLm) {
    const left = unused().filter((name) => name !== mark);
    labels.push(left.find((name) => name === like('label')) ?? theOnly(left, table));
  }

  const twice = labels.find((name) => texts.includes(name));
  if (twice !== undefined)
    throw new OnecycleError('BAD_OPTION', `${quote(twice)} is both in textCol and in labelCol. Leave it out of one.`);
  if (mark !== undefined && unused().includes(mark))
    notify(`The split is random. To follow the column ${quote(mark)}, pass { validCol: ${quote(mark)} }.`);
  return { texts, labels, valid: valid.at(0) };
}

function longest(table: Table, names: readonly string[]): string {
  if (names.length === 0) throw new OnecycleError('BAD_DATA', `${table.source} has no column left for the texts.`);
  const sizes = names.map((name) => {
    const rows = Array.from({ length: Math.min(table.length, ROWS_TO_SAMPLE) }, (_, row) =>
      table.column(name).cell(row),
    );
    return rows.reduce<number>((sum, cell) => sum + String(cell ?? '').length, 0);
  });
  const name = names[sizes.indexOf(Math.max(...sizes))];
  if (names.length > 1) notify(`The texts are taken from the column ${quote(name)}. To choose, pass textCol.`);
  return name;
}

function theOnly(left: readonly string[], { source }: Table): string {
  if (left.length === 1) return left[0];
  const found = left.length === 0 ? 'has no column for labels' : `has several columns that could hold the labels`;
  const fix =
    left.length === 0 ? 'For a language model, pass { isLm: true }.' : `Give labelCol one of ${quoteSome(left, 20)}.`;
  throw new OnecycleError('BAD_OPTION', `${source} ${found}. ${fix}`);
}
