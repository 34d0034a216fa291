import { check } from '../support/check.js';
import { countedMetric, occurs, pooled, sumOf } from './counts.js';
import type { EpochMetric } from './metric.js';
import { ratio } from './precision-recall.js';

/** The correlation of predictions and targets, from -1 to 1. It is 0 if either is all one class. */
export function matthewsCorrCoef(): EpochMetric {
  return countedMetric('matthewsCorrCoef', ({ tallies }) => {
    const { hits, actual: total } = pooled(tallies);
    const covariance = hits * total - sumOf(tallies, ({ actual, predicted }) => actual * predicted);
    const variance = (of: 'actual' | 'predicted'): number => total ** 2 - sumOf(tallies, (tally) => tally[of] ** 2);
    return ratio(covariance, Math.sqrt(variance('actual') * variance('predicted')));
  });
}

/** The options of `cohenKappa`. */
export interface CohenKappaOptions {
  /** For ordered classes: a mistake costs its distance, or the square of that, among the classes that occur. */
  readonly weights?: 'linear' | 'quadratic';
}

/** How much better than chance predictions and targets agree: 1 is always, and 0 no better. */
export function cohenKappa(options: CohenKappaOptions = {}): EpochMetric {
  check.options('cohenKappa', options, ['weights']);
  const choices = [undefined, 'linear', 'quadratic'];
  const power = choices.indexOf(check.oneOf('weights of cohenKappa', options.weights, choices));
  const cost = (a: number, b: number): number => (a === b ? 0 : Math.abs(a - b) ** power);
  return countedMetric('cohenKappa', ({ tallies, mistakes }) => {
    const present = tallies.filter(occurs);
    const places = tallies.map((tally) => present.indexOf(tally));
    const observed = sumOf(mistakes, ({ actual, predicted, count }) => count * cost(places[actual], places[predicted]));
    const byChance = sumOf(present, ({ actual }, a) => actual * sumOf(present, (b, at) => b.predicted * cost(a, at)));
    return 1 - (observed * pooled(present).actual) / byChance;
  });
}
