import * as tf from '@tensorflow/tfjs-core';
import { differentiable } from '../autodiff/recording.js';
import { checkFloats, checkNotEmpty, checkShapes, formatShape, lastAxisSize, type NamedTensors } from '../checks.js';
import type { BatchNormAttrs, FusedKernels } from '../contract.js';
import { fusedKernel } from './kernel.js';
import { meanRow, sumRows } from './rows.js';

/** The options of `batchNorm`. */
export interface BatchNormOptions {
  /** `[channels]`. */
  readonly scale: tf.Tensor;
  /** `[channels]`. */
  readonly offset: tf.Tensor;
  /** Added after normalising, and before the ReLU. It has the shape of x. */
  readonly residual?: tf.Tensor;
  readonly relu?: boolean;
  /** Defaults to 1e-5. */
  readonly eps?: number;
}

/** The options of `fixedBatchNorm`. The statistics are `[channels]`. */
export interface FixedBatchNormOptions extends BatchNormOptions {
  readonly mean: tf.Tensor;
  readonly variance: tf.Tensor;
}

/** `mean` and the biased `variance` are for running statistics: to the tape they are constants. */
export type BatchNormResult = Readonly<Record<'y' | 'mean' | 'variance', tf.Tensor>>;

/** `relu?((x - mean) / sqrt(variance + eps) * scale + offset + residual?)`, over all axes of x but the last. */
export function batchNorm(x: tf.Tensor, options: BatchNormOptions): BatchNormResult {
  const { scale, offset, residual, relu = false, eps = 1e-5 } = options;
  checkArguments('batchNorm', x, residual, { scale, offset });
  const inputs = { x, scale, offset, residual };
  const [y, mean, variance] = batchNormKernel(inputs, { eps, relu });
  differentiable('batchNorm', y, {
    inputs,
    save: { x, y, scale, mean, variance },
    gradient: (dy, saved) => gradients({ ...saved, dy }, { eps, relu, fixed: false, residual: !!residual }),
  });
  return { y, mean, variance };
}

/** `batchNorm` with given statistics, as in evaluation. */
export function fixedBatchNorm(x: tf.Tensor, options: FixedBatchNormOptions): tf.Tensor {
  const { scale, offset, mean, variance, residual, relu = false, eps = 1e-5 } = options;
  checkArguments('fixedBatchNorm', x, residual, { scale, offset, mean, variance });
  const inputs = { x, scale, offset, mean, variance, residual };
  const [y] = fixedBatchNormKernel(inputs, { eps, relu });
  return differentiable('fixedBatchNorm', y, {
    inputs,
    save: { x, y, scale, mean, variance },
    gradient: (dy, saved) => {
      const of = gradients({ ...saved, dy }, { eps, relu, fixed: true, residual: !!residual });
      const spread = (): tf.Tensor => tf.add(saved.variance, eps);
      return {
        ...of,
        mean: () => tf.neg(tf.mul(tf.mul(of.offset(), saved.scale), tf.rsqrt(spread()))),
        variance: () => tf.div(tf.mul(of.scale(), saved.scale), tf.mul(spread(), -2)),
      };
    },
  });
}

function checkArguments(op: string, x: tf.Tensor, residual: tf.Tensor | undefined, perChannel: NamedTensors): void {
  checkFloats(op, { x, residual, ...perChannel });
  checkNotEmpty(op, 'x', x);
  const channels = lastAxisSize(op, 'x', x, 'channels');
  checkShapes(op, perChannel, [channels], `one value for each channel of x ${formatShape(x.shape)}`);
  checkShapes(op, { residual }, x.shape, 'like x');
}

type Grad = FusedKernels<tf.Tensor>['BatchNormGrad'];

function gradients(
  inputs: Grad['inputs'],
  attrs: Grad['attrs'],
): Record<'x' | 'scale' | 'offset', () => tf.Tensor> & { residual?: () => tf.Tensor } {
  const [dx, dScale, dOffset, dResidual] = batchNormGrad(inputs, attrs);
  return { x: () => dx, scale: () => dScale, offset: () => dOffset, residual: dResidual && (() => dResidual) };
}

const batchNormKernel = fusedKernel('BatchNorm', (inputs, attrs) => {
  // A long float32 sum drifts, and a second pass over what is left takes that out.
  const roughMean = meanRow(inputs.x);
  const mean = tf.add(roughMean, meanRow(tf.sub(inputs.x, roughMean)));
  const variance = meanRow(tf.square(tf.sub(inputs.x, mean)));
  return [normalize({ ...inputs, mean, variance }, attrs), mean, variance];
});

const fixedBatchNormKernel = fusedKernel('FixedBatchNorm', (inputs, attrs) => [normalize(inputs, attrs)]);

function normalize(
  { x, scale, offset, mean, variance, residual }: FusedKernels<tf.Tensor>['FixedBatchNorm']['inputs'],
  { eps, relu }: BatchNormAttrs,
): tf.Tensor {
  const gain = tf.mul(scale, tf.rsqrt(tf.add(variance, eps)));
  const normalized = tf.add(tf.mul(tf.sub(x, mean), gain), offset);
  const y = residual ? tf.add(normalized, residual) : normalized;
  return relu ? tf.relu(y) : y;
}

const batchNormGrad = fusedKernel('BatchNormGrad', ({ x, y, dy, scale, mean, variance }, attrs) => {
  const dSum = attrs.relu ? tf.mul(dy, tf.step(y)) : tf.clone(dy);
  const inverseStd = tf.rsqrt(tf.add(variance, attrs.eps));
  const standardized = tf.mul(tf.sub(x, mean), inverseStd);
  const dOffset = sumRows(dSum);
  const dScale = sumRows(tf.mul(dSum, standardized));
  // The batch's own statistics absorb whatever part of the gradient would only shift or stretch x.
  const absorbed = attrs.fixed ? 0 : tf.div(tf.add(dOffset, tf.mul(standardized, dScale)), x.size / scale.size);
  const dx = tf.mul(tf.sub(dSum, absorbed), tf.mul(scale, inverseStd));
  return attrs.residual ? [dx, dScale, dOffset, dSum] : [dx, dScale, dOffset];
});
