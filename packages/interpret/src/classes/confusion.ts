import { rowOf } from '@onecycle/core';
import type { Findings } from '../items/findings.js';
import { argMax, range, share, sum } from '../support/numbers.js';

/** How often one class was taken for another. */
export interface ConfusedPair {
  readonly actual: string;
  readonly predicted: string;
  readonly count: number;
}

/** How the items of one class fared. */
export interface ClassErrors {
  readonly label: string;
  /** How many of the class's items were taken for another. */
  readonly errors: number;
  /** How many items have the class. */
  readonly total: number;
  /** `errors` over `total`, or 0 for a class without items. */
  readonly errorRate: number;
}

/** Which class each item has, and which it was taken for. */
export class Confusion {
  readonly vocab: readonly string[];
  readonly actual: ArrayLike<number>;
  readonly predicted: Int32Array;

  constructor({ outcomes: { indices, preds, targets }, subject }: Findings) {
    this.vocab = range(preds.shape[1]).map((output) => subject.viewer.nameOf(output));
    this.actual = targets.data;
    this.predicted = indices.map((_, place) => argMax(rowOf(preds, place).data));
  }

  /** Counts by `[actual][predicted]`. */
  matrix(): number[][] {
    const counts = this.vocab.map(() => this.vocab.map(() => 0));
    this.predicted.forEach((predicted, place) => counts[this.actual[place]][predicted]++);
    return counts;
  }

  mostConfused(minVal: number): ConfusedPair[] {
    return mostConfusedIn(this.vocab, this.matrix(), minVal);
  }

  errorsPerClass(): ClassErrors[] {
    return this.matrix().map((counts, row) => {
      const total = sum(counts);
      const errors = total - counts[row];
      return { label: this.vocab[row], errors, total, errorRate: share(errors, total) };
    });
  }
}

export function mostConfusedIn(
  vocab: readonly string[],
  matrix: readonly (readonly number[])[],
  minVal: number,
): ConfusedPair[] {
  return matrix
    .flatMap((counts, row) =>
      counts.flatMap((count, column) =>
        row !== column && count >= minVal ? { actual: vocab[row], predicted: vocab[column], count } : [],
      ),
    )
    .sort((a, b) => b.count - a.count);
}
