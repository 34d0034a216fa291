import { textTable, type TextPicture } from '@onecycle/plot';
import { share, sum } from '../support/numbers.js';

/** How well one class was told from the others; or a mean of that over the classes. */
export interface ClassScores {
  /** Of the items that were taken for the class, the share that has it. */
  readonly precision: number;
  /** Of the items that have the class, the share that was taken for it. */
  readonly recall: number;
  /** The harmonic mean of the two. */
  readonly f1: number;
  /** How many items have the class. */
  readonly support: number;
}

const SCORES = ['precision', 'recall', 'f1'] as const;

function averaged(classes: readonly ClassScores[], weightOf: (scores: ClassScores) => number): ClassScores {
  const [precision, recall, f1] = SCORES.map((score) =>
    share(sum(classes.map((each) => each[score] * weightOf(each))), sum(classes.map(weightOf))),
  );
  return { precision, recall, f1, support: sum(classes.map(({ support }) => support)) };
}

/** Precision, recall and F1 of every class, as scikit-learn computes them. `console.log` prints it as a table. */
export class ClassificationReport {
  /** In the order of the vocabulary. */
  readonly classes: readonly (ClassScores & { readonly label: string })[];
  /** The share of all items that were given their class. */
  readonly accuracy: number;
  /** The means in which every class counts alike. */
  readonly macroAvg: ClassScores;
  /** The means in which each class counts by its support. */
  readonly weightedAvg: ClassScores;

  constructor(vocab: readonly string[], matrix: readonly (readonly number[])[]) {
    this.classes = vocab.map((label, index) => {
      const [right, support] = [matrix[index][index], sum(matrix[index])];
      const claimed = sum(matrix.map((counts) => counts[index]));
      const f1 = share(2 * right, support + claimed);
      return { label, precision: share(right, claimed), recall: share(right, support), f1, support };
    });
    this.macroAvg = averaged(this.classes, () => 1);
    this.weightedAvg = averaged(this.classes, ({ support }) => support);
    this.accuracy = share(sum(matrix.map((counts, index) => counts[index])), this.macroAvg.support);
  }

  /** As a table, to print or save. */
  toPicture(): TextPicture {
    const rowOf = (name: string, scores: ClassScores): string[] => [
      name,
      ...SCORES.map((score) => scores[score].toFixed(3)),
      String(scores.support),
    ];
    return textTable({
      columns: ['class', ...SCORES, 'support'],
      rows: [
        ...this.classes.map((scores) => rowOf(scores.label, scores)),
        ['accuracy', '', '', this.accuracy.toFixed(3), String(this.macroAvg.support)],
        rowOf('macro avg', this.macroAvg),
        rowOf('weighted avg', this.weightedAvg),
      ],
    });
  }

  /** That table as plain text. */
  toString(): string {
    return this.toPicture().toText({ color: false });
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }
}
