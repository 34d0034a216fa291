import type * as tf from '@tensorflow/tfjs-core';
import { OnecycleError } from '../support/errors.js';
import { quote } from '../support/text.js';

/** A batch's score, which is averaged over the items of the epoch. The function's name heads its column. */
export type BatchMetric = (pred: tf.Tensor, target: tf.Tensor) => tf.Tensor | number;

/** One epoch's worth of a metric. The tensors are freed after each `add`. */
export interface MetricAccumulator {
  /** Takes in one batch: the model's raw output, and its targets. */
  add(pred: tf.Tensor, target: tf.Tensor): void;
  /** The score of all that was added. */
  value(): number;
}

/** A metric that is not an average over batches, such as F1. */
export interface EpochMetric {
  /** Heads its column. */
  readonly name: string;
  /** Begins a validation. */
  start(): MetricAccumulator;
  /** Throws if the metric cannot score a model with this many outputs. A fit asks at its first batch. */
  checkOutputs?(nOut: number): void;
}

/** A score of the model on the validation set. */
export type Metric = BatchMetric | EpochMetric;

export class WeightedMean {
  #total = 0;
  #weight = 0;

  add(value: number, weight: number): void {
    this.#total += value * weight;
    this.#weight += weight;
  }

  get value(): number | undefined {
    return this.#weight > 0 ? this.#total / this.#weight : undefined;
  }
}

export function averaged(metric: BatchMetric): MetricAccumulator {
  const mean = new WeightedMean();
  return {
    add(pred, target) {
      const score = metric(pred, target) as tf.Tensor | number | undefined;
      if (typeof score !== 'number' && score?.size !== 1) {
        throw new OnecycleError(
          'BAD_OPTION',
          `The metric ${quote(metric.name)} must give one value for a batch, such as a mean.`,
        );
      }
      mean.add(typeof score === 'number' ? score : score.dataSync()[0], pred.shape[0]);
    },
    value: () => mean.value ?? NaN,
  };
}

export function startMetric(metric: Metric): MetricAccumulator {
  return typeof metric === 'function' ? averaged(metric) : metric.start();
}

/** A distinct name for each metric: its key in an epoch's results. */
export function metricNames(metrics: readonly Metric[]): string[] {
  const names = metrics.map(({ name }) => name || 'metric');
  return names.map((name, index) => (names.indexOf(name) === index ? name : `${name}${index + 1}`));
}
