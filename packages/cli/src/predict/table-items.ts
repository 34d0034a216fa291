import { notify } from '@onecycle/core';
import { parseCell, type ReadTableOptions, readTable, type Table } from '@onecycle/table';
import { textColumns, textFrom } from '../model/inputs.js';
import type { InputColumn, RowIntake, TextIntake } from '../model/intake.js';
import type { ReadFlags } from '../read-flags.js';
import { codeOf } from '../support/errors.js';
import type { Item } from './item.js';

const ROWS_AT_A_TIME = 512;

interface Rows {
  readonly table: Table;
  readonly at: (row: number) => unknown;
}

type Reader = (options: ReadTableOptions) => Promise<Table>;

/** For each row that has one, a cell that is not of its column's type. */
function misfitsIn(
  written: Table,
  columns: readonly InputColumn[],
  missing: readonly string[],
): Map<number, [string, string][]> {
  const misfits = new Map<number, [string, string][]>();
  for (const { name, format } of columns) {
    const column = written.column(name);
    for (let row = 0; row < written.length; row++) {
      const cell = String(column.cell(row) ?? '').trim();
      try {
        if (!missing.includes(cell)) parseCell(cell, format, name);
      } catch (error) {
        if (codeOf(error) === 'BAD_VALUE') misfits.set(row, [...(misfits.get(row) ?? []), [name, cell]]);
      }
    }
  }
  return misfits;
}

/** By the types that were learnt in training. */
async function typedRows(read: Reader, columns: readonly InputColumn[], missing: readonly string[]): Promise<Rows> {
  const names = columns.map(({ name }) => name);
  const types = Object.fromEntries(columns.map(({ name, format }) => [name, format]));
  try {
    const table = await read({ columns: names, types, missing });
    return { table, at: (row) => table.row(row) };
  } catch (error) {
    if (codeOf(error) !== 'BAD_VALUE') throw error;
  }
  // One bad cell fails a whole read. So they are read as gaps, and then put back for the model to refuse, row by row.
  const written = await read({ columns: names, types: 'text' });
  const typed = columns.filter(({ format }) => format.type !== 'text');
  const misfits = misfitsIn(written, typed, missing);
  const asGaps = new Set([...missing, ...[...misfits.values()].flat().map(([, cell]) => cell)]);
  const table = await read({ columns: names, types, missing: [...asGaps] });
  const at = (row: number): object => ({
    ...written.row(row),
    ...Object.fromEntries(typed.map(({ name }) => [name, table.row(row)[name]])),
    ...Object.fromEntries(misfits.get(row) ?? []),
  });
  return { table, at };
}

async function rowsOf(read: Reader, intake: RowIntake | TextIntake): Promise<Rows> {
  if (intake.kind === 'row' && intake.columns) return typedRows(read, intake.columns, intake.missing);
  // Only another plugin's block knows its columns' types. A guess would turn the id 1.10 into 1.1.
  const table = await read({ types: 'text' });
  if (intake.kind === 'row') return { table, at: (row) => table.row(row) };
  // A column that is missing is one error for the file, and not one for each row.
  textColumns(
    table.columns.map(({ name }) => name),
    intake,
  );
  return { table, at: (row) => textFrom(table.row(row), intake) };
}

function* groupsOf({ table, at }: Rows, source: string): Generator<Item[]> {
  for (let start = 0; start < table.length; start += ROWS_AT_A_TIME) {
    yield Array.from({ length: Math.min(ROWS_AT_A_TIME, table.length - start) }, (_, offset) => ({
      input: `${source}, ${table.locate(start + offset)}`,
      read: () => at(start + offset),
    }));
  }
}

/** The rows of a table file. `source` names it in the output. */
export async function tableItems(
  path: string,
  intake: RowIntake | TextIntake,
  flags: ReadFlags,
  source = path,
): Promise<Iterable<Item[]>> {
  // The file may be read more than once.
  const notices = new Set<string>();
  const read: Reader = (options) =>
    readTable(path, { ...flags, ...options, onNotice: (message) => notices.add(message) });
  const rows = await rowsOf(read, intake);
  for (const message of notices) notify(message.replaceAll(path, source));
  return groupsOf(rows, source);
}
