import {
  type BatchState,
  type Callback,
  type HostArray,
  type Loss,
  OnecycleError,
  readOut,
  type Tensor,
  tf,
  toHostArray,
} from '@onecycle/core';
import { noLabels } from '../support/arguments.js';
import { range } from '../support/numbers.js';
import type { Subject } from './subject.js';

/** All that is kept of a pass over the items, which run along the first axis in the order of the data set. */
export interface Outcomes {
  /** Each item's index in the data set. */
  readonly indices: Int32Array;
  readonly preds: HostArray;
  readonly targets: HostArray;
  readonly losses: Float32Array;
}

function lossPerItem(loss: Loss, pred: Tensor, y: Tensor): Tensor {
  const lossOf = (row: number): Tensor => tf.reshape(loss(tf.slice(pred, row, 1), tf.slice(y, row, 1)), []);
  return loss.perItem?.(pred, y) ?? tf.stack(range(pred.shape[0]).map(lossOf));
}

/** An array with a place for every item of the data set, so that batches may come in any order. */
class Column {
  readonly #data: Float32Array | Int32Array;
  readonly #itemShape: readonly number[];
  readonly #width: number;

  constructor({ data, shape }: HostArray, items: number) {
    this.#itemShape = shape.slice(1);
    this.#width = data.length / shape[0];
    this.#data = new (data instanceof Int32Array ? Int32Array : Float32Array)(items * this.#width);
  }

  put({ data }: HostArray, indices: readonly number[]): void {
    const width = this.#width;
    indices.forEach((index, row) => {
      for (let at = 0; at < width; at++) this.#data[index * width + at] = data[row * width + at];
    });
  }

  /** Closes the gaps between these ascending indices, in place. */
  only(indices: Int32Array): HostArray {
    const [data, width] = [this.#data, this.#width];
    const shape = [indices.length, ...this.#itemShape];
    if (data.length === indices.length * width) return { data, shape };
    indices.forEach((index, place) => data.copyWithin(place * width, index * width, (index + 1) * width));
    return { data: data.slice(0, indices.length * width), shape };
  }
}

/** Writes each batch straight into typed arrays. `getPreds` would make several objects for every item. */
export class GatherOutcomes implements Callback {
  readonly #isKept: Uint8Array;
  #columns: Column[] | undefined;

  constructor(readonly subject: Subject) {
    this.#isKept = new Uint8Array(subject.viewer.dl.dataset.length);
  }

  afterBatch({ learn, indices, pred, y }: BatchState): void {
    if (!pred) return;
    if (!y) throw noLabels('Interpretation');
    const { subject } = this;
    subject.checkOutput('Interpretation', pred.shape.slice(1));
    if (subject.task === 'classes' && (y.size !== indices.length || pred.size < 2 * indices.length)) {
      const message =
        'To interpret classes, the model needs an output for each class, and each target must be the number of one.';
      throw new OnecycleError('BAD_SHAPE', message);
    }
    const arrays = [readOut(pred, subject.readout).activations, y, lossPerItem(learn.lossFunc, pred, y)].map(
      toHostArray,
    );
    this.#columns ??= arrays.map((array) => new Column(array, this.#isKept.length));
    this.#columns.forEach((column, at) => column.put(arrays[at], indices));
    // A target that is none of the classes is one that the loss was told to ignore.
    const isIgnored = (target: number): boolean =>
      subject.task === 'classes' && (target < 0 || target >= (pred.shape[1] ?? 1));
    indices.forEach((index, row) => (this.#isKept[index] = Number(!isIgnored(arrays[1].data[row]))));
  }

  finish(): Outcomes {
    const indices = Int32Array.from(this.#isKept.keys()).filter((index) => this.#isKept[index] === 1);
    if (!this.#columns || indices.length === 0) throw noLabels('Interpretation');
    const [preds, targets, losses] = this.#columns.map((column) => column.only(indices));
    return { indices, preds, targets, losses: losses.data as Float32Array };
  }
}
