import { valueTarget } from '../losses/targets.js';
import type { EpochMetric } from './metric.js';

/** Sums over every output of every item, in float64. */
class ErrorSums {
  count = 0;
  absolute = 0;
  squared = 0;
  /** The targets' squared distances from their mean, by Welford's method, which a large mean does not upset. */
  spread = 0;
  #mean = 0;

  add(pred: number, target: number): void {
    this.absolute += Math.abs(pred - target);
    this.squared += (pred - target) ** 2;
    const fromOldMean = target - this.#mean;
    this.#mean += fromOldMean / ++this.count;
    this.spread += fromOldMean * (target - this.#mean);
  }
}

function errorMetric(name: string, valueOf: (sums: ErrorSums) => number): EpochMetric {
  return {
    name,
    start() {
      const sums = new ErrorSums();
      return {
        add(pred, target) {
          const targets = valueTarget(pred, target).dataSync();
          pred.dataSync().forEach((value, index) => sums.add(value, targets[index]));
        },
        value: () => valueOf(sums),
      };
    },
  };
}

/** The mean absolute error. */
export const mae = errorMetric('mae', ({ absolute, count }) => absolute / count);

/** The mean squared error. */
export const mse = errorMetric('mse', ({ squared, count }) => squared / count);

/** The root of the mean squared error over the whole set, which is not the mean of its batches' roots. */
export const rmse = errorMetric('rmse', ({ squared, count }) => Math.sqrt(squared / count));

/** The share of the targets' variance that is explained. For a constant target it is 1 if exact, and otherwise 0. */
export function r2Score(): EpochMetric {
  return errorMetric('r2Score', ({ squared, spread }) => (spread > 0 ? 1 - squared / spread : Number(squared === 0)));
}
