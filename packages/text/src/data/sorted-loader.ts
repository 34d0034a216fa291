import { DataLoader, type Dataset, type Random } from '@onecycle/core';

/** Sorting only this many batches at a time leaves the epochs different from each other. */
const BATCHES_SORTED_TOGETHER = 50;

export interface TextDataset extends Dataset {
  readonly words: readonly string[];
  lengthOf(index: number): number;
}

function runsOf(indices: readonly number[], size: number): number[][] {
  return Array.from({ length: Math.ceil(indices.length / size) }, (_, run) =>
    indices.slice(run * size, (run + 1) * size),
  );
}

/** Batches of texts of about one length, so that little is spent on padding. */
export class SortedDataLoader extends DataLoader<TextDataset> {
  protected override arrange(indices: readonly number[], random: Random): readonly number[] {
    const longestFirst = (run: readonly number[]): number[] =>
      run.toSorted((a, b) => this.dataset.lengthOf(b) - this.dataset.lengthOf(a));
    if (!this.options.shuffle) return longestFirst(indices);

    // What does not fill a batch is set aside first, or `dropLast` would drop the shortest texts in every epoch.
    const filled = indices.length - (indices.length % this.bs);
    const sorted = runsOf(indices.slice(0, filled), this.bs * BATCHES_SORTED_TOGETHER).flatMap(longestFirst);
    // The longest batch leads, so that a lack of memory shows at once.
    const [first = [], ...others] = runsOf(sorted, this.bs).sort(
      ([a], [b]) => this.dataset.lengthOf(b) - this.dataset.lengthOf(a),
    );
    return [first, ...random.shuffled(others), longestFirst(indices.slice(filled))].flat();
  }
}
