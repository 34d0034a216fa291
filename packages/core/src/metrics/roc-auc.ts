import * as tf from '@tensorflow/tfjs-core';
import { classTarget, valueTarget } from '../losses/targets.js';
import { check } from '../support/check.js';
import { needsClasses, sumOf } from './counts.js';
import type { EpochMetric } from './metric.js';
import { AVERAGES } from './precision-recall.js';

/** The options of `rocAuc` and `rocAucMulti`. */
export interface RocAucOptions {
  /** By default `macro`. A class that all items have, or none, has no curve and is left out of the mean. */
  readonly average?: (typeof AVERAGES)[number];
}

/** The scores that one class got on the items that have it, and on the others. */
interface Scored {
  readonly positive: number[];
  readonly negative: number[];
}

/** The chance that a positive item outscores a negative one, where a tie counts half. */
function areaOf({ positive, negative }: Scored): number {
  if (positive.some(Number.isNaN) || negative.some(Number.isNaN)) return NaN;
  const others = Float32Array.from(negative).sort();
  let [below, atOrBelow, wins] = [0, 0, 0];
  for (const score of Float32Array.from(positive).sort()) {
    while (others[below] < score) below++;
    while (others[atOrBelow] <= score) atOrBelow++;
    wins += (below + atOrBelow) / 2;
  }
  return wins / (positive.length * negative.length);
}

function meanArea(name: string, options: RocAucOptions): (classes: readonly Scored[]) => number {
  check.options(name, options, ['average']);
  const average = check.oneOf(`average of ${name}`, options.average ?? 'macro', AVERAGES);
  const weightOf = ({ positive }: Scored): number => (average === 'weighted' ? positive.length : 1);
  return (classes) => {
    const all = (side: keyof Scored): number[] => classes.flatMap((scored) => scored[side]);
    if (average === 'micro') return areaOf({ positive: all('positive'), negative: all('negative') });
    const curves = classes.filter(({ positive, negative }) => positive.length > 0 && negative.length > 0);
    return sumOf(curves, (scored) => areaOf(scored) * weightOf(scored)) / sumOf(curves, weightOf);
  };
}

/** A batch's scores, and whether the class behind each is present: undefined for an item to ignore. */
type Reader = (pred: tf.Tensor, target: tf.Tensor) => { scores: tf.Tensor; isPresent(at: number): boolean | undefined };

function ranking(name: string, read: Reader, valueOf: (classes: readonly Scored[]) => number): EpochMetric {
  return {
    name,
    start() {
      const classes: Scored[] = [];
      const add = (pred: tf.Tensor, target: tf.Tensor): void => {
        const batch = read(pred, target);
        const nClasses = pred.rank > 1 ? pred.shape[pred.rank - 1] : 1;
        batch.scores.dataSync().forEach((score, at) => {
          const scored = (classes[at % nClasses] ??= { positive: [], negative: [] });
          const present = batch.isPresent(at);
          if (present !== undefined) scored[present ? 'positive' : 'negative'].push(score);
        });
      };
      return { add: (pred, target) => tf.tidy(() => add(pred, target)), value: () => valueOf(classes) };
    },
  };
}

function classRanking(name: string, valueOf: (classes: readonly Scored[]) => number, whenMany?: string): EpochMetric {
  const checkOutputs = needsClasses(name, whenMany);
  const read: Reader = (pred, target) => {
    const nClasses = pred.shape[pred.rank - 1];
    checkOutputs(nClasses);
    const targets = classTarget(pred, target).dataSync();
    return {
      scores: tf.softmax(pred),
      isPresent(at) {
        const actual = targets[Math.floor(at / nClasses)];
        return actual >= 0 && actual < nClasses ? actual === at % nClasses : undefined;
      },
    };
  };
  return { ...ranking(name, read, valueOf), checkOutputs };
}

/** The area under the ROC curve of each class against the rest, averaged. */
export function rocAuc(options: RocAucOptions = {}): EpochMetric {
  return classRanking('rocAuc', meanArea('rocAuc', options));
}

/** The area under the ROC curve of the second of two classes. NaN if only one of them occurs. */
export function rocAucBinary(): EpochMetric {
  return classRanking('rocAucBinary', (classes) => areaOf(classes[1]), 'Use rocAuc().');
}

/** The area under the ROC curve of each label of a multi-label target, averaged. */
export function rocAucMulti(options: RocAucOptions = {}): EpochMetric {
  // A sigmoid would keep the order, and only add ties where it rounds to 0 or 1.
  const read: Reader = (pred, target) => {
    const targets = valueTarget(pred, target).dataSync();
    return { scores: pred, isPresent: (at) => targets[at] !== 0 };
  };
  return ranking('rocAucMulti', read, meanArea('rocAucMulti', options));
}
