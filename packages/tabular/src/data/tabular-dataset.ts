import { type Dataset, type HostArray, rowOf, type Sample } from '@onecycle/core';
import type { Table } from '@onecycle/table';
import type { RowsEncoder } from '../features/encoder.js';

/** 16 MB. Picking processed rows is much quicker than processing them, but a large table is not worth a second copy. */
const MOST_KEPT_VALUES = 2 ** 22;

/** Some rows of a table, processed. */
export class TabularDataset implements Dataset {
  readonly #table: Table;
  readonly #encode: RowsEncoder;
  #kept: HostArray | undefined;

  /** @internal */
  constructor(
    table: Table,
    encode: RowsEncoder,
    /** Where each item is in the table. */
    readonly rows: Int32Array,
    /** The targets, along the first axis; absent for rows without any. */
    readonly ys: HostArray | undefined,
    /** The blocks that made its numbers, and so can show them. */
    readonly blocks: NonNullable<Dataset['blocks']>,
  ) {
    this.#table = table;
    this.#encode = encode;
  }

  get length(): number {
    return this.rows.length;
  }

  /** The classes that `ys` numbers. Absent for a quantity. */
  get vocab(): readonly string[] | undefined {
    return this.ys && this.blocks.target.vocab;
  }

  /** The processed inputs, `[rows, features]`, for a forest or any other learner. Each call makes them anew. */
  xs(): HostArray {
    return this.#encode(this.rows);
  }

  get(index: number): Sample {
    return { x: rowOf(this.#encode([this.rows[index]]), 0), y: this.ys && rowOf(this.ys, index) };
  }

  getBatch(indices: readonly number[]): Sample {
    if (!this.#kept && this.length * this.#encode([]).shape[1] <= MOST_KEPT_VALUES) this.#kept = this.xs();
    const x = this.#kept ? gathered(this.#kept, indices) : this.#encode(indices.map((index) => this.rows[index]));
    return { x, y: this.ys && gathered(this.ys, indices) };
  }

  /** An item's file and line. */
  describe(index: number): string {
    return `${this.#table.source}, ${this.#table.locate(this.rows[index])}`;
  }
}

function gathered({ data, shape: [length, ...rest] }: HostArray, indices: readonly number[]): HostArray {
  const width = data.length / length;
  const picked = new (data instanceof Int32Array ? Int32Array : Float32Array)(indices.length * width);
  indices.forEach((index, row) => {
    for (let at = 0; at < width; at++) picked[row * width + at] = data[index * width + at];
  });
  return { data: picked, shape: [indices.length, ...rest] };
}
