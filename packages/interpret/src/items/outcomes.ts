import { type Callback, countOf, type HostArray, OnecycleError, type Preds, rowOf, stackRows } from '@onecycle/core';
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

/** Refuses what cannot be interpreted at its first batch, before room is made for all of its outputs. */
export const checkBatches = (subject: Subject): Callback => ({
  afterPred({ indices, pred, y }) {
    if (!y) throw noLabels('Interpretation');
    subject.checkOutput('Interpretation', pred.shape.slice(1));
    if (subject.task !== 'classes' || (pred.size >= 2 * indices.length && y.size === indices.length)) return;
    const message =
      'To interpret classes, the model needs an output for each of two or more, and each target must be the number of one.';
    throw new OnecycleError('BAD_SHAPE', message);
  },
});

/** Leaves out the items whose target is none of the classes, which the loss was told to ignore. */
export function outcomesOf({ task }: Subject, { indices, preds, targets, losses }: Preds): Outcomes {
  if (!targets || !losses) throw noLabels('Interpretation');
  const isClass = (target: number): boolean => target >= 0 && target < preds.shape[1];
  if (task !== 'classes' || targets.data.every(isClass)) return { indices, preds, targets, losses };

  const places = range(indices.length).filter((place) => isClass(targets.data[place]));
  if (places.length === 0) throw noLabels('Interpretation');
  const kept = (array: HostArray): HostArray => stackRows(places.map((place) => rowOf(array, place)));
  return {
    indices: Int32Array.from(places, (place) => indices[place]),
    preds: kept(preds),
    targets: kept(targets),
    losses: Float32Array.from(places, (place) => losses[place]),
  };
}

/** What to tell a reader, if there are items on which the model gives no number. */
export function nanWarning({ indices: { length }, preds }: Outcomes): string | undefined {
  let count = 0;
  for (let place = 0; place < length; place++) count += Number(rowOf(preds, place).data.some(Number.isNaN));
  if (count === 0) return undefined;
  const found = `The model's output is NaN for ${count.toLocaleString('en-US')} of ${countOf(length, 'item')}`;
  return `${found}, so what it is said to predict for those means nothing. Look for NaN in the data, or train with a lower rate.`;
}
