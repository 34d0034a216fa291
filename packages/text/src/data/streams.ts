import type { Dataset, HostArray, Sample } from '@onecycle/core';
import type { Corpus } from '../tokens/index.js';
import { PAD_ID } from '../tokens/vocab.js';

/** A target that cross-entropy ignores. */
const NO_TARGET = -100;

export interface StreamsPlan {
  readonly corpus: Corpus;
  readonly vocab: readonly string[];
  readonly seqLen: number;
  /** Fills the last batch up to `seqLen`, for what needs every batch to have one shape. */
  readonly padLast?: boolean;
}

/**
 * A corpus as one long text, cut into `count` streams. Sample `i` is the next `seqLen` tokens of stream `i % count`, and
 * its target is the same, one token later. So each row of a batch goes on where that row of the last one ended.
 */
export class Streams implements Dataset {
  readonly length: number;
  readonly vocab: readonly string[];
  readonly #streamLength: number;
  #order: readonly number[] = [];
  /** Where each text of that order starts in the long text. */
  readonly #starts: Float64Array;

  constructor(
    readonly plan: StreamsPlan,
    readonly count: number,
  ) {
    const { corpus, seqLen, vocab } = plan;
    this.vocab = vocab;
    this.#streamLength = Math.floor(Math.max(0, corpus.nTokens - 1) / count);
    this.length = count * Math.ceil(this.#streamLength / seqLen);
    this.#starts = new Float64Array(corpus.length);
    this.orderTexts((order) => order);
  }

  /** Joins the texts in another order, which `reorder` makes of their own. */
  orderTexts(reorder: (order: readonly number[]) => readonly number[]): void {
    this.#order = reorder(Array.from(this.#starts.keys()));
    let start = 0;
    this.#order.forEach((text, place) => {
      this.#starts[place] = start;
      start += this.plan.corpus.lengthOf(text);
    });
  }

  get(index: number): Sample {
    const { seqLen, padLast } = this.plan;
    const offset = Math.floor(index / this.count) * seqLen;
    const steps = Math.min(seqLen, this.#streamLength - offset);
    const ids = this.#read((index % this.count) * this.#streamLength + offset, steps + 1);
    const row = (values: Int32Array, filler: number): HostArray => {
      const data = new Int32Array(padLast ? seqLen : steps).fill(filler);
      data.set(values);
      return { data, shape: [data.length] };
    };
    return { x: row(ids.subarray(0, -1), PAD_ID), y: row(ids.subarray(1), NO_TARGET) };
  }

  #read(from: number, length: number): Int32Array {
    const ids = new Int32Array(length);
    for (let place = this.#placeOf(from), filled = 0; filled < length; place++) {
      const skipped = from + filled - this.#starts[place];
      const part = this.plan.corpus.at(this.#order[place]).subarray(skipped, skipped + length - filled);
      ids.set(part, filled);
      filled += part.length;
    }
    return ids;
  }

  /** The last text that starts at or before a position. */
  #placeOf(position: number): number {
    let [low, high] = [0, this.#starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.#starts[middle] <= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
