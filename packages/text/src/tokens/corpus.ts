import { check } from '@onecycle/core';

/** Many texts as ids, in one typed array. */
export class Corpus {
  /** The number of texts. */
  readonly length: number;
  /** The number of ids in all texts together. */
  readonly nTokens: number;
  readonly #ids: Int32Array;
  /** Where each text starts, and then where the last one ends. */
  readonly #bounds: Uint32Array;

  private constructor(ids: Int32Array, bounds: Uint32Array) {
    this.#ids = ids;
    this.#bounds = bounds;
    this.length = bounds.length - 1;
    this.nTokens = bounds[this.length] - bounds[0];
  }

  /** Copies the texts. */
  static of(texts: Iterable<Int32Array>): Corpus {
    const all = [...texts];
    const bounds = new Uint32Array(all.length + 1);
    for (const [index, text] of all.entries()) bounds[index + 1] = bounds[index] + text.length;
    const ids = new Int32Array(bounds[all.length]);
    for (const [index, text] of all.entries()) ids.set(text, bounds[index]);
    return new Corpus(ids, bounds);
  }

  /** The ids of one text, as a view. */
  at(index: number): Int32Array {
    const start = this.#bounds[index];
    return this.#ids.subarray(start, start + this.lengthOf(index));
  }

  /** The number of ids in one text. */
  lengthOf(index: number): number {
    check.integer('The index of a text', index, { min: 0, max: this.length - 1 });
    return this.#bounds[index + 1] - this.#bounds[index];
  }

  /** The texts from `from` up to but without `to`, as a view. */
  slice(from: number, to: number): Corpus {
    check.integer('from', from, { min: 0, max: this.length });
    check.integer('to', to, { min: from, max: this.length });
    return new Corpus(this.#ids, this.#bounds.subarray(from, to + 1));
  }
}
