import { lossPerItem, type Readout, applyReadout } from '../losses/loss.js';
import { GrowingArray } from '../support/growing-array.js';
import { type HostArray, toHostArray } from '../tensor/host-array.js';
import type { BatchState, Callback } from './callback.js';

/** A model's answers for a whole loader. Items run along the first axis, in the order of the data set. */
export interface Preds {
  /** The activations, such as probabilities. */
  readonly preds: HostArray;
  /** What they decode to, such as class indices. */
  readonly decoded: HostArray;
  /** Absent for unlabelled items, as `losses` is. */
  readonly targets: HostArray | undefined;
  /** The loss of each item. */
  readonly losses: Float32Array | undefined;
  /** Each item's index in the data set. */
  readonly indices: Int32Array;
}

/** What `getPreds` runs. Among the `cbs` of `validate`, it gives the answers and the scores from one pass. */
export class GatherPreds implements Callback {
  readonly #readout: Readout;
  readonly #columns: Partial<Record<keyof Preds, GrowingArray>> = {};

  constructor(readout: Readout) {
    this.#readout = readout;
  }

  afterBatch({ learn, dl, indices, pred, y }: BatchState): void {
    if (!pred) return;
    const expected = Math.min(dl.dataset.length, dl.length * dl.bs);
    const add = (name: keyof Preds, rows: HostArray): void =>
      (this.#columns[name] ??= new GrowingArray(name, rows, expected)).append(rows);

    const { activations, decoded } = applyReadout(pred, this.#readout);
    add('indices', { data: Int32Array.from(indices), shape: [indices.length] });
    add('preds', toHostArray(activations));
    add('decoded', toHostArray(decoded));
    if (!y) return;
    add('targets', toHostArray(y));
    add('losses', toHostArray(lossPerItem(learn.lossFunc, pred, y)));
  }

  /** What it has gathered so far. */
  get result(): Preds {
    const { indices, preds, decoded, targets, losses } = this.#columns;
    const seen = (indices?.toHostArray().data ?? new Int32Array()) as Int32Array;
    const isSorted = seen.every((index, place) => place === 0 || seen[place - 1] <= index);
    const order = isSorted ? undefined : seen.map((_, place) => place).sort((a, b) => seen[a] - seen[b]);
    const nothing = { data: new Float32Array(), shape: [0] };
    return {
      preds: preds?.toHostArray(order) ?? nothing,
      decoded: decoded?.toHostArray(order) ?? nothing,
      targets: targets?.toHostArray(order),
      losses: losses?.toHostArray(order).data as Float32Array | undefined,
      indices: seen.toSorted(),
    };
  }
}
