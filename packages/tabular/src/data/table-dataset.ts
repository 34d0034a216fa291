import { type Dataset, type HostArray, rowOf, type Sample } from '@onecycle/core';
import type { Table } from '@onecycle/table';
import type { RowsEncoder } from '../features/encoder.js';

/** Some rows of a table, processed. */
export class TableDataset implements Dataset {
  readonly #table: Table;
  readonly #encode: RowsEncoder;

  constructor(
    table: Table,
    encode: RowsEncoder,
    /** Where each item is in the table. */
    readonly rows: Int32Array,
    /** The targets, along the first axis; absent for rows without any. */
    readonly ys: HostArray | undefined,
    readonly blocks: NonNullable<Dataset['blocks']>,
  ) {
    this.#table = table;
    this.#encode = encode;
  }

  get length(): number {
    return this.rows.length;
  }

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
    return { x: this.#encode(indices.map((index) => this.rows[index])), y: this.ys && gathered(this.ys, indices) };
  }

  describe(index: number): string {
    return `${this.#table.source}, ${this.#table.locate(this.rows[index])}`;
  }
}

function gathered({ data, shape: [length, ...rest] }: HostArray, indices: readonly number[]): HostArray {
  const width = data.length / length;
  const picked = new (data instanceof Int32Array ? Int32Array : Float32Array)(indices.length * width);
  for (let at = 0; at < picked.length; at++) picked[at] = data[indices[Math.floor(at / width)] * width + (at % width)];
  return { data: picked, shape: [indices.length, ...rest] };
}
