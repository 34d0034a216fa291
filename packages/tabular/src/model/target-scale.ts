import { type HostArray, type Loss, mseLoss, tf } from '@onecycle/core';
import { meanAndStd } from '../features/fit.js';

export interface TargetScale {
  readonly mean: number[];
  readonly std: number[];
}

/** The mean and the deviation of each column of `[rows, columns]`. */
export function scaleOf({ data, shape: [rows, columns] }: HostArray): TargetScale {
  const stats = Array.from({ length: columns }, (_, column) =>
    meanAndStd(Float32Array.from({ length: rows }, (__, row) => data[row * columns + column])),
  );
  return { mean: stats.map(({ mean }) => mean), std: stats.map(({ std }) => std || 1) };
}

/** The squared error in units of the target's variance, so that gradients have one size whatever the target's. */
export function relativeMse({ std }: TargetScale): Loss {
  const mse = mseLoss();
  const relative =
    (formula: Loss): Loss =>
    (pred, target) =>
      tf.tidy(() => formula(tf.div(pred, std), tf.div(target, std)));
  return Object.assign(relative(mse), { readout: mse.readout, perItem: relative(mse.perItem) });
}
