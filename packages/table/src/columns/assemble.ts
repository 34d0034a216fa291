import { missingColumn } from '../names.js';
import type { Cell, Column, ColumnFormat, Table } from '../table.js';

function checkRow(row: number, length: number): number {
  if (row >>> 0 === row && row < length) return row;
  throw new RangeError(`There is no row ${row}: the table has rows 0 to ${length - 1}.`);
}

export function assembleColumn(
  name: string,
  format: ColumnFormat,
  length: number,
  cellAt: (row: number) => Cell,
): Column {
  return { name, format, cell: (row) => cellAt(checkRow(row, length)) };
}

export function assembleTable(
  source: string,
  length: number,
  columns: readonly Column[],
  locate: (row: number) => string,
): Table {
  const byName = new Map(columns.map((column) => [column.name, column]));
  return {
    source,
    length,
    columns,
    has: (name) => byName.has(name),
    column(name) {
      const column = byName.get(name);
      if (!column) throw missingColumn(source, name, [...byName.keys()]);
      return column;
    },
    row: (row) =>
      Object.fromEntries(
        columns.map((column) => {
          const cell = column.cell(row);
          return [column.name, column.format.type === 'date' && typeof cell === 'number' ? new Date(cell) : cell];
        }),
      ),
    locate: (row) => locate(checkRow(row, length)),
  };
}
