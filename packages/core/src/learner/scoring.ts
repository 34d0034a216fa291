import type { BatchState, Callback, LoopState } from './callback.js';
import { type MetricAccumulator, metricNames, startMetric, WeightedMean } from '../metrics/metric.js';

/** The figures of one validation. */
export interface Scores {
  /** The mean over the items. */
  readonly loss: number;
  /** By the names of their columns. */
  readonly metrics: Readonly<Record<string, number>>;
}

/** Sums up the loss and the metrics of one validation pass. */
export class Scoring implements Callback {
  readonly #loss = new WeightedMean();
  readonly #accumulators: [name: string, accumulator: MetricAccumulator][];

  constructor({ metrics }: LoopState['learn']) {
    const names = metricNames(metrics);
    this.#accumulators = metrics.map((metric, index) => [names[index], startMetric(metric)]);
  }

  afterBatch({ pred, y, loss }: BatchState): void {
    if (!pred || !y || !loss) return;
    this.#loss.add(loss.dataSync()[0], pred.shape[0]);
    for (const [, accumulator] of this.#accumulators) accumulator.add(pred, y);
  }

  /** Absent if no labelled batch was seen. */
  get scores(): Scores | undefined {
    const loss = this.#loss.value;
    if (loss === undefined) return undefined;
    return {
      loss,
      metrics: Object.fromEntries(this.#accumulators.map(([name, accumulator]) => [name, accumulator.value()])),
    };
  }
}
