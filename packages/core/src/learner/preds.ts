import { lossPerItem, type Readout, readOut } from '../losses/loss.js';
import { range } from '../support/range.js';
import { type HostArray, rowOf, stackRows, toHostArray } from '../tensor/host-array.js';
import type { BatchState, Callback } from './callback.js';

/** A model's answers for a whole loader. Items run along the first axis, in the order of the data set. */
export interface Preds {
  /** The activations, such as probabilities. */
  readonly preds: HostArray;
  /** What they decode to, such as class indices. */
  readonly decoded: HostArray;
  /** Absent for unlabelled items, as `losses` is. */
  readonly targets: HostArray | undefined;
  readonly losses: Float32Array | undefined;
  /** Each item's index in the data set. */
  readonly indices: Int32Array;
}

type Column = 'preds' | 'decoded' | 'targets' | 'losses';

export class GatherPreds implements Callback {
  readonly #batches: (Partial<Record<Column, HostArray>> & { indices: readonly number[] })[] = [];

  constructor(readonly readout: Readout) {}

  afterBatch({ learn, indices, pred, y }: BatchState): void {
    if (!pred) return;
    const { activations, decoded } = readOut(pred, this.readout);
    const labelled = y && { targets: toHostArray(y), losses: toHostArray(lossPerItem(learn.lossFunc, pred, y)) };
    this.#batches.push({ indices, preds: toHostArray(activations), decoded: toHostArray(decoded), ...labelled });
  }

  get result(): Preds {
    const places = this.#batches
      .flatMap((batch) => range(batch.indices.length).map((row) => ({ batch, row, index: batch.indices[row] })))
      .sort((a, b) => a.index - b.index);
    const gathered = (column: Column): HostArray | undefined => {
      const rows = places.flatMap(({ batch: { [column]: array }, row }) => (array ? rowOf(array, row) : []));
      return rows.length > 0 ? stackRows(rows) : undefined;
    };
    const nothing = { data: new Float32Array(), shape: [0] };
    return {
      preds: gathered('preds') ?? nothing,
      decoded: gathered('decoded') ?? nothing,
      targets: gathered('targets'),
      losses: gathered('losses')?.data as Float32Array | undefined,
      indices: Int32Array.from(places, ({ index }) => index),
    };
  }
}
