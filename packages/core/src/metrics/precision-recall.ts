import { check } from '../support/check.js';
import { countedMetric, occurs, pooled, sumOf, type Tally } from './counts.js';
import type { EpochMetric } from './metric.js';

export type Score = (tally: Tally) => number;

/** With nothing to divide by, a score is 0. */
export const ratio = (part: number, whole: number): number => (whole > 0 ? part / whole : 0);

export const precisionOf: Score = ({ hits, predicted }) => ratio(hits, predicted);
export const recallOf: Score = ({ hits, actual }) => ratio(hits, actual);

export function fBetaOf(beta: number): Score {
  const weight = check.number('beta', beta, { above: 0 }) ** 2;
  return ({ hits, actual, predicted }) => ratio((1 + weight) * hits, weight * actual + predicted);
}

export const AVERAGES = ['macro', 'micro', 'weighted'] as const;

export function averageOver(tallies: readonly Tally[], score: Score, average: (typeof AVERAGES)[number]): number {
  if (average === 'micro') return score(pooled(tallies));
  const weightOf = ({ actual }: Tally): number => (average === 'weighted' ? actual : 1);
  const total = sumOf(tallies, (tally) => score(tally) * weightOf(tally));
  return ratio(total, sumOf(tallies, weightOf));
}

/** The options of `precision`, `recall`, `f1Score` and `fBeta`. */
export interface ClassScoreOptions {
  /**
   * `binary`, the default, scores one of two classes. `macro` is the mean over the classes that occur, `weighted` weighs
   * each by its number of items, and `micro` pools their counts.
   */
  readonly average?: 'binary' | (typeof AVERAGES)[number];
  /** The class that `binary` scores, by its place in the vocabulary; by default 1. */
  readonly posLabel?: 0 | 1;
}

function classScore(name: string, score: Score, options: ClassScoreOptions): EpochMetric {
  check.options(name, options, ['average', 'posLabel']);
  const average = check.oneOf(`average of ${name}`, options.average ?? 'binary', ['binary', ...AVERAGES]);
  const posLabel = check.oneOf(`posLabel of ${name}, a place in the vocabulary,`, options.posLabel ?? 1, [0, 1]);
  if (average !== 'binary')
    return countedMetric(name, ({ tallies }) => averageOver(tallies.filter(occurs), score, average));
  const whenMany = `Pass { average: 'macro' }, or 'micro' or 'weighted'; for multi-label targets, use ${name}Multi.`;
  return countedMetric(name, ({ tallies }) => score(tallies[posLabel]), whenMany);
}

/** The share of a class's predictions that are right. */
export function precision(options: ClassScoreOptions = {}): EpochMetric {
  return classScore('precision', precisionOf, options);
}

/** The share of a class's items that are found. */
export function recall(options: ClassScoreOptions = {}): EpochMetric {
  return classScore('recall', recallOf, options);
}

/** The harmonic mean of precision and recall. */
export function f1Score(options: ClassScoreOptions = {}): EpochMetric {
  return classScore('f1Score', fBetaOf(1), options);
}

/** As `f1Score`, with recall `beta` times as important as precision. */
export function fBeta(beta: number, options: ClassScoreOptions = {}): EpochMetric {
  return classScore('fBeta', fBetaOf(beta), options);
}
