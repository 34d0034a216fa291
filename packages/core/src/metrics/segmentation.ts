// Scores over all the pixels of an epoch. A pixel whose target is none of the classes, an ignored one, counts for nothing.
import { check } from '../support/check.js';
import { countedMetric, occurs, pooled, sumOf, type Tally } from './counts.js';
import type { EpochMetric } from './metric.js';

function shareRight(tallies: readonly Tally[]): number {
  const { hits, actual } = pooled(tallies);
  return hits / actual;
}

/** The share of the pixels whose likeliest class is the target. */
export const pixelAccuracy: EpochMetric = countedMetric('pixelAccuracy', ({ tallies }) => shareRight(tallies));

/** The options of `foregroundAcc`. */
export interface ForegroundOptions {
  /** The background's place among the classes; by default 0. */
  readonly bkgIdx?: number;
}

/** `pixelAccuracy` over the pixels whose target is not the background. */
export function foregroundAcc(options: ForegroundOptions = {}): EpochMetric {
  check.options('foregroundAcc', options, ['bkgIdx']);
  const background = check.integer('bkgIdx', options.bkgIdx ?? 0, { min: 0 });
  return {
    ...countedMetric('foregroundAcc', ({ tallies }) => shareRight(tallies.filter((_, id) => id !== background))),
    checkOutputs: (nOut) => void check.integer(`With ${nOut} classes, bkgIdx`, background, { min: 0, max: nOut - 1 }),
  };
}

type Overlap = (tally: Tally) => number;

const diceOf: Overlap = ({ hits, actual, predicted }) => (2 * hits) / (actual + predicted);
const jaccardOf: Overlap = ({ hits, actual, predicted }) => hits / (actual + predicted - hits);

const ofForeground = (name: string, overlap: Overlap): EpochMetric =>
  countedMetric(name, ({ tallies }) => overlap(tallies[1]), `Use ${name}Multi().`);

const overClasses = (name: string, overlap: Overlap): EpochMetric =>
  countedMetric(name, ({ tallies }) => {
    const present = tallies.filter(occurs);
    return sumOf(present, overlap) / present.length;
  });

/** The overlap of the predicted and the true foreground, which is class 1, over all pixels. NaN if neither has any. */
export const dice = (): EpochMetric => ofForeground('dice', diceOf);

/** The mean of `dice` over the classes that occur, the background among them. */
export const diceMulti = (): EpochMetric => overClasses('diceMulti', diceOf);

/** As `dice`, but the intersection over the union. */
export const jaccardCoeff = (): EpochMetric => ofForeground('jaccardCoeff', jaccardOf);

/** The mean intersection over union (mIoU) of the classes that occur. */
export const jaccardCoeffMulti = (): EpochMetric => overClasses('jaccardCoeffMulti', jaccardOf);
