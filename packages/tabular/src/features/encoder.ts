import { type HostArray, OnecycleError, quote } from '@onecycle/core';
import {
  type Cell,
  type ColumnFormat,
  matchingName,
  nearestName,
  parseCell,
  type ReadTableOptions,
  type Table,
} from '@onecycle/table';
import { formatOfPart, partOf } from '../columns/date-parts.js';
import type { CatFeature, ContFeature, Feature, Features } from './features.js';

/** One row as a plain object, by column name. `null` is a gap. */
export type TabularRow = Readonly<Record<string, unknown>> | object;

/** The processed inputs of some rows of one table: `[rows, features]`. */
export type RowsEncoder = (rows: ArrayLike<number>) => HostArray;

interface Step extends Feature {
  readonly encode: (cell: Cell) => number;
}

function catStep(feature: CatFeature): Step {
  const ids = new Map(feature.levels.map((level, index) => [level, index + 1]));
  return { ...feature, encode: (cell) => ids.get(feature.marksGaps ? cell === null : cell) ?? 0 };
}

function contStep(feature: ContFeature): Step {
  const { fill = NaN, mean, std } = feature;
  return { ...feature, encode: (cell) => (Number(cell ?? fill) - mean) / std };
}

const isListed = (value: unknown, missing: readonly string[] | undefined): boolean =>
  missing?.includes(String(value).trim()) ?? false;

/** The cells of a column in the format that was learnt, whatever this table took them for. */
export function cellsAs(
  table: Table,
  name: string,
  format: ColumnFormat,
  missing?: readonly string[],
): (row: number) => Cell {
  const column = table.column(name);
  if (column.format.type === format.type && !missing) return (row) => column.cell(row);
  return (row) => {
    const cell = column.cell(row);
    if (isListed(cell, missing)) return null;
    if (column.format.type === format.type) return cell;
    try {
      return parseCell(column.format.type === 'date' && cell !== null ? new Date(Number(cell)) : cell, format, name);
    } catch (error) {
      throw new OnecycleError('BAD_DATA', `${table.source}, ${table.locate(row)}: ${(error as Error).message}`, {
        cause: error,
      });
    }
  };
}

/** Turns rows into the model's input, and back. Columns are matched by name, and categories by value. */
export class Encoder {
  readonly #steps: readonly Step[];
  /** The columns that the features are made from. */
  readonly formats: ReadonlyMap<string, ColumnFormat>;

  constructor(readonly features: Features) {
    this.#steps = [...features.cats.map(catStep), ...features.conts.map(contStep)];
    this.formats = new Map(this.#steps.map(({ column, format }) => [column, format]));
  }

  /** How to read later data: only these columns, by the types that were learnt. `optional` ones may be absent. */
  readOptions(optional: ReadonlyMap<string, ColumnFormat> = new Map()): ReadTableOptions {
    const formats = new Map([...this.formats, ...optional]);
    return {
      columns: [...formats.keys()],
      types: Object.fromEntries(formats),
      optional: [...optional.keys()],
      missing: this.features.missing,
    };
  }

  encodeRow(row: TabularRow): Float32Array {
    if (typeof row !== 'object' || (row as unknown) === null || Array.isArray(row)) {
      const fix = 'For many rows, or a file, use predictTable.';
      throw new OnecycleError(
        'BAD_DATA',
        `A row is an object of values by column name, but this is ${quote(row)}. ${fix}`,
      );
    }
    const values = new Float32Array(this.#steps.length);
    this.#steps.forEach((step, index) => (values[index] = step.encode(this.#cellOf(row, step))));
    return values;
  }

  /** Rows are encoded when they are asked for, so a large table needs no second copy. */
  bind(table: Table): RowsEncoder {
    const steps = this.#steps.map((step) => ({ encode: step.encode, cellAt: this.cellsOf(table, step) }));
    return (rows) => {
      const data = new Float32Array(rows.length * steps.length);
      steps.forEach(({ cellAt, encode }, index) => {
        for (let at = 0; at < rows.length; at++) data[at * steps.length + index] = encode(cellAt(rows[at]));
      });
      return { data, shape: [rows.length, steps.length] };
    };
  }

  /** A feature's values in a table, before they are numbered or scaled. */
  cellsOf(table: Table, { name, column, format, part }: Feature): (row: number) => Cell {
    // A table from `addDatepart` has the part itself, and may no longer have the date.
    if (part && !table.has(column) && table.has(name)) return cellsAs(table, name, formatOfPart(part));
    const cellAt = cellsAs(table, column, format, this.features.missing);
    return part ? (row) => partOf(cellAt(row), part) : cellAt;
  }

  /** A processed row as values by feature name. An unknown category, and a gap that was marked, come back as `null`. */
  decode(values: ArrayLike<number>): Record<string, Cell> {
    const { cats, conts } = this.features;
    const row = new Map(
      cats.map(({ name, levels }, index) => [name, values[index] > 0 ? levels[values[index] - 1] : null]),
    );
    conts.forEach(({ name, mean, std }, index) => {
      const value = values[cats.length + index] * std + mean;
      row.set(name, row.get(`${name}_na`) === true || Number.isNaN(value) ? null : value);
    });
    return Object.fromEntries(row);
  }

  #cellOf(row: object, { name, column, format, part }: Feature): Cell {
    if (part && !(column in row) && name in row) return parseCell(this.#valueOf(row, name), formatOfPart(part), name);
    const value = this.#valueOf(row, column);
    const cell = isListed(value, this.features.missing) ? null : parseCell(value, format, column);
    return part ? partOf(cell, part) : cell;
  }

  /** Names match as they do in a file: exactly, or else but for case and the spaces around them. */
  #valueOf(row: object, column: string): unknown {
    const key = column in row ? column : matchingName(column, Object.keys(row));
    if (key !== undefined) return (row as Record<string, unknown>)[key];
    const near = nearestName(
      column,
      Object.keys(row).filter((key) => !this.formats.has(key)),
    );
    const fix = near === undefined ? 'If its value is unknown, give it as null.' : `Is it ${quote(near)}? Rename that.`;
    throw new OnecycleError('BAD_DATA', `The row has no column ${quote(column)}. ${fix}`);
  }
}
