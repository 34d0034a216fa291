import { check, notify, OnecycleError, quote, quoteSome } from '@onecycle/core';
import type { Column, Table } from '@onecycle/table';
import { addDatepart, type DerivedColumn } from './add-datepart.js';
import { hasTimeOfDay } from './date-parts.js';
import { hasMoreValuesThan, holdsAmounts, isContinuous, isIdentifier, someCell } from './survey.js';

/** With none of the three lists, the columns are picked, and a notice says how. */
export interface ColumnOptions {
  /** Columns of categories, each of which gets an embedding. */
  readonly catNames?: readonly string[] | undefined;
  /** Columns of quantities. */
  readonly contNames?: readonly string[] | undefined;
  /** Dates, each of which becomes several columns, as with `addDatepart`. */
  readonly dateNames?: readonly string[] | undefined;
  /** Columns not to pick. */
  readonly drop?: readonly string[] | undefined;
}

export interface Inputs {
  readonly cats: readonly DerivedColumn[];
  readonly conts: readonly DerivedColumn[];
}

const NAMES_SHOWN = 30;
const namesOf = (columns: readonly Column[]): string =>
  quoteSome(
    columns.map(({ name }) => name),
    NAMES_SHOWN,
  );

export const listedNames = ({ catNames, contNames, dateNames }: ColumnOptions): string[] | undefined =>
  (catNames ?? contNames ?? dateNames) && [catNames ?? [], contNames ?? [], dateNames ?? []].flat();

/** The model's input columns. `reserved` are the target and any column that marks the split. */
export function chooseInputs(table: Table, reserved: readonly string[], options: ColumnOptions): Inputs {
  const { cats, conts, dates } = listedNames(options)
    ? listed(table, reserved, options)
    : picked(table, reserved, options);
  const parts = dates.flatMap((date) => usefulPartsOf(table, date));
  const continuous = parts.filter((part) => part.origin?.part === 'Elapsed' || isContinuous(part, table.length));
  const inputs = {
    cats: [...cats, ...parts.filter((part) => !continuous.includes(part))],
    conts: [...conts, ...continuous],
  };
  if (inputs.cats.length + inputs.conts.length > 0) return inputs;
  throw new OnecycleError(
    'BAD_DATA',
    `${table.source} has no column to learn from. Name some with catNames and contNames.`,
  );
}

interface Choice extends Inputs {
  readonly dates: readonly Column[];
}

function listed(table: Table, reserved: readonly string[], options: ColumnOptions): Choice {
  const [cats, conts, dates] = (['catNames', 'contNames', 'dateNames'] as const).map((list) =>
    check.list(list, options[list] ?? []).map((name) => table.column(name)),
  );
  const names = [...reserved, ...(options.drop ?? []), ...[cats, conts, dates].flat().map(({ name }) => name)];
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice !== undefined)
    throw new OnecycleError(
      'BAD_OPTION',
      `The column ${quote(twice)} is given two roles. List it once, and never a target as an input.`,
    );
  const wordy = conts.find(({ format }) => format.type === 'text');
  if (wordy) {
    const fix = `Move it to catNames, or read it with { read: { types: { ${quote(wordy.name)}: 'number' } } } to find the row at fault.`;
    throw new OnecycleError(
      'BAD_DATA',
      `${quote(wordy.name)} is in contNames, but in ${table.source} it holds text. ${fix}`,
    );
  }
  const identifiers = [...cats, ...conts].filter((column) => isIdentifier(column, table.length));
  if (identifiers.length > 0)
    notify(`These look like identifiers, from which a model can only learn rows by heart: ${namesOf(identifiers)}.`);
  if (!options.catNames || !options.contNames) {
    notify(
      `Only the columns that you named are used: ${namesOf([cats, conts, dates].flat())}. Give both catNames and contNames to confirm, or none of the lists to have them picked.`,
    );
  }
  return { cats, conts, dates };
}

function picked(table: Table, reserved: readonly string[], { drop = [] }: ColumnOptions): Choice {
  const leftOut = [...reserved, ...check.list('drop', drop)].map((name) => table.column(name));
  const roleOf = (column: DerivedColumn): keyof typeof roles => {
    if (!hasMoreValuesThan(1, column, table.length)) return 'constants';
    if (column.format.type === 'date') return 'dates';
    if (holdsAmounts(column, table.length)) return 'amounts';
    if (!column.origin && isIdentifier(column, table.length)) return 'identifiers';
    return isContinuous(column, table.length) ? 'conts' : 'cats';
  };
  const roles: Record<'cats' | 'conts' | 'dates' | 'amounts' | 'identifiers' | 'constants', Column[]> = {
    cats: [],
    conts: [],
    dates: [],
    amounts: [],
    identifiers: [],
    constants: [],
  };
  for (const column of table.columns) if (!leftOut.includes(column)) roles[roleOf(column)].push(column);

  const lines = Object.entries({
    Categorical: roles.cats,
    Continuous: roles.conts,
    Dates: roles.dates,
    'Left out, until the unit is taken out of their values': roles.amounts,
    'Left out, as they look like identifiers': roles.identifiers,
    'Left out, as they never vary': roles.constants,
  }).flatMap(([role, columns]) => (columns.length > 0 ? `  ${role}: ${namesOf(columns)}` : []));
  notify(
    [
      `Picked the columns of ${table.source}. To choose, pass catNames, contNames and dateNames, or drop.`,
      ...lines,
    ].join('\n'),
  );
  return roles;
}

function usefulPartsOf(table: Table, date: Column): DerivedColumn[] {
  const time = someCell(date, table.length, hasTimeOfDay);
  const columns: readonly DerivedColumn[] = addDatepart(table, date.name, { prefix: `${date.name}.`, time }).columns;
  return columns.filter((column) => column.origin?.column === date && hasMoreValuesThan(1, column, table.length));
}
