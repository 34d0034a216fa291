import { type HostArray, type Learner, rowOf, type Scores } from '@onecycle/core';
import { argMax, badness } from '../support/numbers.js';
import type { Outcomes } from './outcomes.js';
import type { Subject } from './subject.js';

/** A class, the labels that are present, a quantity, or several quantities. */
export type Answer = string | string[] | number | number[];

/** How the model did on one item. */
export interface ItemResult<Value extends Answer = Answer> {
  /** Where the item is in the data set. */
  readonly index: number;
  /** Where you find it: its path, or its file and line. */
  readonly source: string;
  readonly loss: number;
  /** Its target. */
  readonly actual: Value;
  /** The model's answer. */
  readonly predicted: Value;
  /** The probability of the predicted class. Absent for other kinds of target. */
  readonly probability?: number;
}

/** The outcomes of one pass, read in the terms of the model's task. A `place` counts the items of that pass. */
export class Findings {
  constructor(
    readonly learn: Learner,
    readonly subject: Subject,
    readonly outcomes: Outcomes,
    readonly scores: Scores,
  ) {}

  get length(): number {
    return this.outcomes.indices.length;
  }

  /** Every place, by loss. A loss that is NaN counts as the largest. */
  byLoss(largest = true): Int32Array {
    const { indices, losses } = this.outcomes;
    const sign = largest ? -1 : 1;
    return indices.map((_, place) => place).sort((a, b) => sign * (badness(losses[a]) - badness(losses[b])) || a - b);
  }

  itemAt(place: number): ItemResult {
    const { indices, losses, preds, targets } = this.outcomes;
    const decoded = this.decodedAt(place);
    return {
      index: indices[place],
      source: this.subject.viewer.sourceOf(indices[place]),
      loss: losses[place],
      actual: this.#answerOf(rowOf(targets, place)),
      predicted: this.#answerOf(decoded),
      ...(this.subject.task === 'classes' && { probability: rowOf(preds, place).data[decoded.data[0]] }),
    };
  }

  /** The prediction in the form of a target. */
  decodedAt(place: number): HostArray {
    const { data, shape } = rowOf(this.outcomes.preds, place);
    const { task, readout } = this.subject;
    if (task === 'classes') return { data: Int32Array.of(argMax(data)), shape: [] };
    if (task === 'values') return { data, shape };
    return { data: Int32Array.from(data, (probability) => Number(probability > (readout.thresh ?? 0.5))), shape };
  }

  #answerOf({ data }: HostArray): Answer {
    const { task, viewer } = this.subject;
    if (task === 'classes') return viewer.nameOf(data[0]);
    if (task === 'labels') return [...data].flatMap((value, label) => (value > 0.5 ? viewer.nameOf(label) : []));
    return data.length === 1 ? data[0] : [...data];
  }
}
