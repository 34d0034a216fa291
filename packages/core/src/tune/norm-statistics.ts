import { batchNorm } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import type { DataLoader } from '../data/data-loader.js';
import { someBatches } from '../data/some-batches.js';
import { inIsolation, type Module } from '../layers/module.js';
import type { BatchNorm } from '../layers/norm.js';
import { tidy } from '../tensor/scope.js';

const ITEMS_TO_MEASURE = 128;

/** The mean and the variance of all that a norm has been given, feature by feature. */
class Tally {
  readonly #sums: Float64Array;
  readonly #squares: Float64Array;
  #count = 0;

  constructor(readonly norm: BatchNorm) {
    this.#sums = new Float64Array(norm.nFeatures);
    this.#squares = new Float64Array(norm.nFeatures);
  }

  /** Gives what the norm would in training, but leaves it as it is. */
  add([x, residual]: readonly tf.Tensor[]): tf.Tensor {
    const { weight, bias, eps, relu } = this.norm;
    const { y, mean, variance } = batchNorm(x, { scale: weight.value, offset: bias.value, residual, eps, relu });
    const [means, variances] = [mean.dataSync(), variance.dataSync()];
    for (let feature = 0; feature < means.length; feature++) {
      this.#sums[feature] += x.size * means[feature];
      this.#squares[feature] += x.size * (variances[feature] + means[feature] ** 2);
    }
    this.#count += x.size;
    return y;
  }

  get isEmpty(): boolean {
    return this.#count === 0;
  }

  get moments(): { mean: tf.Tensor; variance: tf.Tensor } {
    const means = this.#sums.map((sum) => sum / this.#count);
    const variances = this.#squares.map((sum, feature) => Math.max(0, sum / this.#count - means[feature] ** 2));
    return { mean: tf.tensor(Float32Array.from(means)), variance: tf.tensor(Float32Array.from(variances)) };
  }
}

export interface Measuring {
  readonly model: Module;
  readonly dl: DataLoader;
  /** It is awaited after each batch. */
  readonly pause: () => Promise<void>;
}

async function measure(
  norms: readonly BatchNorm[],
  how: Measuring,
  passOn: 'standardized' | 'usual',
): Promise<Tally[]> {
  if (norms.length === 0) return [];
  const { model, dl, pause } = how;
  const tallies = norms.map((norm) => new Tally(norm));
  for await (const batch of someBatches(dl, Math.ceil(ITEMS_TO_MEASURE / dl.bs))) {
    const hooks = tallies.map((tally) =>
      tally.norm.onForward(({ inputs, output }) => {
        const standardized = tally.add(inputs);
        return passOn === 'standardized' ? standardized : output;
      }),
    );
    try {
      tidy(() => void inIsolation(model, () => model.call(dl.toTensors(batch).x)));
    } finally {
      for (const hook of hooks) hook.dispose();
    }
    await pause();
  }
  return tallies.filter(({ isEmpty }) => !isEmpty);
}

/** Gives the norms the statistics of the loader's items, so that the layers after them get what they were trained on. */
export async function adaptNorms(norms: readonly BatchNorm[], how: Measuring): Promise<void> {
  for (const tally of await measure(norms, how, 'standardized')) {
    tidy(() => {
      const { mean, variance } = tally.moments;
      tally.norm.runningMean.assign(mean);
      tally.norm.runningVar.assign(variance);
    });
  }
}

/**
 * Gives the norms the statistics of the loader's items, and a weight and a bias that undo the change. So the model computes
 * what it did, and now computes nearly that in training too, where a norm goes by its batch.
 */
export async function rebaseNorms(norms: readonly BatchNorm[], how: Measuring): Promise<void> {
  for (const tally of await measure(norms, how, 'usual')) {
    tidy(() => {
      const { weight, bias, runningMean, runningVar, eps } = tally.norm;
      const { mean, variance } = tally.moments;
      const gain = tf.mul(weight.value, tf.rsqrt(tf.add(runningVar.value, eps)));
      bias.assign(tf.add(bias.value, tf.mul(gain, tf.sub(mean, runningMean.value))));
      weight.assign(tf.mul(gain, tf.sqrt(tf.add(variance, eps))));
      runningMean.assign(mean);
      runningVar.assign(variance);
    });
  }
}
