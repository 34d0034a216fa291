import * as tf from '@tensorflow/tfjs-core';
import { valueTarget } from '../losses/targets.js';
import { check } from '../support/check.js';
import { emptyTally, type Tally } from './counts.js';
import { averaged, type EpochMetric, WeightedMean } from './metric.js';
import { averageOver, AVERAGES, fBetaOf, precisionOf, recallOf, type Score } from './precision-recall.js';

/** The options of `accuracyMulti`. */
export interface MultiLabelOptions {
  /** The probability from which a label counts as present; by default 0.5. */
  readonly thresh?: number;
  /** False for a model that ends in a sigmoid itself. */
  readonly sigmoid?: boolean;
}

/** The options of `precisionMulti`, `recallMulti`, `f1ScoreMulti` and `fBetaMulti`. */
export interface MultiLabelScoreOptions extends MultiLabelOptions {
  /** By default `macro`, the mean over the labels. `samples` is the mean over the items. */
  readonly average?: (typeof AVERAGES)[number] | 'samples';
}

const thresholdOf = (name: string, { thresh = 0.5 }: MultiLabelOptions): number =>
  Math.fround(check.number(`thresh of ${name}`, thresh));

const probabilities = (pred: tf.Tensor, { sigmoid = true }: MultiLabelOptions): tf.Tensor =>
  sigmoid ? tf.sigmoid(pred) : pred;

/** The share of all the yes-or-no answers that are right. */
export function accuracyMulti(options: MultiLabelOptions = {}): EpochMetric {
  check.options('accuracyMulti', options, ['thresh', 'sigmoid']);
  const threshold = thresholdOf('accuracyMulti', options);
  const score = (pred: tf.Tensor, target: tf.Tensor): number => {
    const targets = valueTarget(pred, target).dataSync();
    const answers = probabilities(pred, options).dataSync();
    return answers.filter((each, at) => each > threshold === (targets[at] !== 0)).length / pred.size;
  };
  return { name: 'accuracyMulti', start: () => averaged(score) };
}

function count(tally: Tally, predicted: boolean, actual: boolean): void {
  tally.predicted += Number(predicted);
  tally.actual += Number(actual);
  tally.hits += Number(predicted && actual);
}

function labelScore(name: string, score: Score, options: MultiLabelScoreOptions): EpochMetric {
  check.options(name, options, ['thresh', 'sigmoid', 'average']);
  const threshold = thresholdOf(name, options);
  const average = check.oneOf(`average of ${name}`, options.average ?? 'macro', [...AVERAGES, 'samples']);
  return {
    name,
    start() {
      const labels: Tally[] = [];
      const overItems = new WeightedMean();
      const add = (pred: tf.Tensor, target: tf.Tensor): void => {
        const [answers, targets] = [probabilities(pred, options), valueTarget(pred, target)].map((t) => t.dataSync());
        const nLabels = pred.rank > 1 ? pred.shape[pred.rank - 1] : 1;
        for (let start = 0; start < answers.length; start += nLabels) {
          const item = emptyTally();
          for (let label = 0; label < nLabels; label++) {
            const [predicted, actual] = [answers[start + label] >= threshold, targets[start + label] !== 0];
            count(item, predicted, actual);
            count((labels[label] ??= emptyTally()), predicted, actual);
          }
          overItems.add(score(item), 1);
        }
      };
      return {
        add: (pred, target) => tf.tidy(() => add(pred, target)),
        value: () => (average === 'samples' ? (overItems.value ?? NaN) : averageOver(labels, score, average)),
      };
    },
  };
}

/** `precision` for a multi-label target. */
export function precisionMulti(options: MultiLabelScoreOptions = {}): EpochMetric {
  return labelScore('precisionMulti', precisionOf, options);
}

/** `recall` for a multi-label target. */
export function recallMulti(options: MultiLabelScoreOptions = {}): EpochMetric {
  return labelScore('recallMulti', recallOf, options);
}

/** `f1Score` for a multi-label target. */
export function f1ScoreMulti(options: MultiLabelScoreOptions = {}): EpochMetric {
  return labelScore('f1ScoreMulti', fBetaOf(1), options);
}

/** `fBeta` for a multi-label target. */
export function fBetaMulti(beta: number, options: MultiLabelScoreOptions = {}): EpochMetric {
  return labelScore('fBetaMulti', fBetaOf(beta), options);
}
