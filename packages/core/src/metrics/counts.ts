import * as tf from '@tensorflow/tfjs-core';
import { classTarget } from '../losses/targets.js';
import { OnecycleError } from '../support/errors.js';
import type { EpochMetric } from './metric.js';

/** How often one class was predicted, was the target, and was both. */
export interface Tally {
  predicted: number;
  actual: number;
  hits: number;
}

export const emptyTally = (): Tally => ({ predicted: 0, actual: 0, hits: 0 });

export const sumOf = <Item>(items: readonly Item[], valueOf: (item: Item, index: number) => number): number =>
  items.reduce((sum, item, index) => sum + valueOf(item, index), 0);

export const pooled = (tallies: readonly Tally[]): Tally => ({
  predicted: sumOf(tallies, ({ predicted }) => predicted),
  actual: sumOf(tallies, ({ actual }) => actual),
  hits: sumOf(tallies, ({ hits }) => hits),
});

export const occurs = ({ predicted, actual }: Tally): boolean => predicted + actual > 0;

/** A confusion matrix that keeps only the mistakes that were made, so that a large vocabulary costs little. */
export class ClassCounts {
  tallies: Tally[] = [];
  readonly #mistakes = new Map<number, number>();

  add(pred: tf.Tensor, target: tf.Tensor): void {
    const nClasses = pred.shape[pred.rank - 1];
    if (this.tallies.length === 0) this.tallies = Array.from({ length: nClasses }, emptyTally);
    const targets = classTarget(pred, target).dataSync();
    const predictions = tf.argMax(pred, -1).dataSync();
    targets.forEach((actual, item) => {
      // The loss has refused any such target, unless it is one to ignore.
      if (actual < 0 || actual >= nClasses) return;
      const predicted = predictions[item];
      this.tallies[actual].actual++;
      this.tallies[predicted].predicted++;
      const cell = actual * nClasses + predicted;
      if (predicted === actual) this.tallies[actual].hits++;
      else this.#mistakes.set(cell, (this.#mistakes.get(cell) ?? 0) + 1);
    });
  }

  get mistakes(): { actual: number; predicted: number; count: number }[] {
    const { length } = this.tallies;
    return [...this.#mistakes].map(([cell, count]) => ({
      actual: Math.floor(cell / length),
      predicted: cell % length,
      count,
    }));
  }
}

/** The check of a metric that needs one output a class. `whenMany` is the way out, if it needs exactly two. */
export function needsClasses(name: string, whenMany?: string): (nOut: number) => void {
  return (nOut) => {
    if (nOut < 2) {
      const fix = 'For one yes-or-no output, use a multi-label metric, such as f1ScoreMulti() or rocAucMulti().';
      throw new OnecycleError('BAD_OPTION', `${name} needs an output for each class, but the model has one. ${fix}`);
    }
    if (nOut > 2 && whenMany !== undefined)
      throw new OnecycleError('BAD_OPTION', `${name} is for two classes, but the model has ${nOut}. ${whenMany}`);
  };
}

export function countedMetric(name: string, valueOf: (counts: ClassCounts) => number, whenMany?: string): EpochMetric {
  const checkOutputs = needsClasses(name, whenMany);
  return {
    name,
    checkOutputs,
    start() {
      const counts = new ClassCounts();
      return {
        add(pred, target) {
          checkOutputs(pred.shape[pred.rank - 1]);
          tf.tidy(() => counts.add(pred, target));
        },
        value: () => valueOf(counts),
      };
    },
  };
}
