import { quote, quoteSome } from '@onecycle/core';
import { matchingName, type Table } from '@onecycle/table';
import { CommandError } from '../support/errors.js';
import type { TrainFlags } from './job.js';

const namesOf = ({ columns }: Table): string[] => columns.map(({ name }) => name);

const like = (table: Table, wanted: string): string | undefined => matchingName(wanted, namesOf(table));

/** A name may differ from the header in case and spaces. One that is not there gets the table's error, with the nearest. */
export const columnNamed = (table: Table, name: string): string => table.column(like(table, name) ?? name).name;

export function labelColumn(table: Table, { label }: TrainFlags): string {
  const name = label ?? like(table, 'label');
  if (name !== undefined) return columnNamed(table, name);
  throw new CommandError(
    `Name the column to predict with --label. ${table.source} has ${quoteSome(namesOf(table), 30)}.`,
  );
}

/** fastai's name for the column that marks the split needs no flag. */
export const splitMark = (table: Table): string | undefined => like(table, 'is_valid');

/** None for a random split. */
export function validColumn(table: Table, label: string, { valid, validPct }: TrainFlags): string | undefined {
  if (valid === undefined) return validPct === undefined && splitMark(table) !== label ? splitMark(table) : undefined;
  const name = columnNamed(table, valid);
  if (name === label) throw new CommandError(`${quote(name)} cannot be both --label and --valid.`);
  return name;
}

export const byColumn = (name: string | undefined): string | undefined => name && `by the column ${quote(name)}`;
