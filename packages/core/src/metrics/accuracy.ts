import { crossEntropy } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { classTarget } from '../losses/targets.js';
import { check } from '../support/check.js';
import { averaged, type EpochMetric } from './metric.js';

/** The share of the items whose likeliest class is the target. */
export function accuracy(pred: tf.Tensor, target: tf.Tensor): tf.Tensor {
  return tf.tidy(() => tf.mean(tf.cast(tf.equal(tf.argMax(pred, -1), classTarget(pred, target)), 'float32')));
}

/** `1 - accuracy` */
export function errorRate(pred: tf.Tensor, target: tf.Tensor): tf.Tensor {
  return tf.tidy(() => tf.sub(1, accuracy(pred, target)));
}

/** `e` to the mean cross-entropy: among how many equally likely classes the model seems to be choosing. */
export const perplexity: EpochMetric = {
  name: 'perplexity',
  start() {
    const loss = averaged((pred, target) => tf.mean(crossEntropy(pred, classTarget(pred, target))));
    return { add: (pred, target) => tf.tidy(() => loss.add(pred, target)), value: () => Math.exp(loss.value()) };
  },
};

/** The options of `topKAccuracy`. */
export interface TopKOptions {
  /** By default 5. */
  readonly k?: number;
}

/** The share of the items whose target is among the `k` likeliest classes. Of tied classes, the first ranks higher. */
export function topKAccuracy(options: TopKOptions = {}): EpochMetric {
  check.options('topKAccuracy', options, ['k']);
  const k = check.integer('k of topKAccuracy', options.k ?? 5);
  const score = (pred: tf.Tensor, target: tf.Tensor): number => {
    const [scores, nClasses] = [pred.dataSync(), pred.shape[pred.rank - 1]];
    const targets = classTarget(pred, target).dataSync();
    const hits = targets.filter((actual, item) => {
      const row = scores.subarray(item * nClasses, (item + 1) * nClasses);
      const ahead = row.filter((each, other) => each > row[actual] || (each === row[actual] && other < actual));
      return ahead.length < k && Number.isFinite(row[actual]);
    });
    return hits.length / targets.length;
  };
  return {
    name: `top${k}Accuracy`,
    start: () => averaged(score),
    checkOutputs: (nOut) => void check.integer(`With ${nOut} classes, k of topKAccuracy`, k, { max: nOut }),
  };
}
