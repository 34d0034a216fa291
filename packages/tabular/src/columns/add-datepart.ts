import { check, OnecycleError, quote } from '@onecycle/core';
import type { Column, Table } from '@onecycle/table';
import { checkTable } from '../data/read.js';
import { DATE_PARTS, type DatePart, formatOfPart, partOf, TIME_PARTS } from './date-parts.js';

export interface AddDatepartOptions {
  /** Starts each new column's name; by default the column's own, without a last "date". */
  readonly prefix?: string;
  /** Leaves the date column itself out; true by default. */
  readonly drop?: boolean;
  /** Also adds the hour, minute and second. */
  readonly time?: boolean;
}

/** A column that is worked out from a date. A model that uses it asks for the date at prediction. */
export interface DerivedColumn extends Column {
  readonly origin?: { readonly column: Column; readonly part: DatePart };
}

/** A table with columns for the year, month, week, weekday and other parts of a date, in UTC. Nothing is copied. */
export function addDatepart(table: Table, name: string, options: AddDatepartOptions = {}): Table {
  checkTable('addDatepart', table);
  check.options('addDatepart', options, ['prefix', 'drop', 'time']);
  const { prefix = name.replace(/[Dd]ate$/, ''), drop = true, time = false } = options;
  const column = table.column(name);
  if (column.format.type !== 'date') {
    const fix = 'Write them as, for example, 2020-01-31.';
    throw new OnecycleError(
      'BAD_DATA',
      `The column ${quote(name)} of ${table.source} holds ${column.format.type}, not dates. ${fix}`,
    );
  }
  const parts = (Object.keys(DATE_PARTS) as DatePart[])
    .filter((part) => time || !TIME_PARTS.includes(part))
    .map((part): DerivedColumn => ({
      name: prefix + part,
      format: formatOfPart(part),
      cell: (row) => partOf(column.cell(row), part),
      origin: { column, part },
    }));
  const taken = parts.find((part) => table.has(part.name));
  if (taken)
    throw new OnecycleError(
      'BAD_OPTION',
      `${table.source} has a column ${quote(taken.name)} already. Give addDatepart another prefix.`,
    );
  return withColumns(table, [...table.columns.filter((each) => !drop || each !== column), ...parts]);
}

function withColumns(table: Table, columns: readonly Column[]): Table {
  const byName = new Map(columns.map((column) => [column.name, column]));
  return {
    source: table.source,
    length: table.length,
    columns,
    has: (name) => byName.has(name),
    column: (name) => byName.get(name) ?? table.column(name),
    row(row) {
      const original = table.row(row);
      return Object.fromEntries(
        columns.map((column) => [column.name, table.has(column.name) ? original[column.name] : column.cell(row)]),
      );
    },
    locate: (row) => table.locate(row),
  };
}
