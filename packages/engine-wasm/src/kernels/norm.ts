/** Batch norm in a few passes over the heap, with no intermediate tensor and with its sums in float64. */
import type { BatchNormAttrs, FusedKernels } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { blank, floats } from '../heap.js';
import { fusedKernel } from './kernel.js';

const batchNorm = fusedKernel('BatchNorm', (inputs, attrs) => {
  const [mean, variance] = moments(floats(inputs.x), inputs.scale.size).map(toVector);
  return [normalize({ ...inputs, mean, variance }, attrs), mean, variance];
});

const fixedBatchNorm = fusedKernel('FixedBatchNorm', (inputs, attrs) => [normalize(inputs, attrs)]);

const batchNormGrad = fusedKernel('BatchNormGrad', ({ x, y, dy, scale, mean, variance }, attrs) => {
  const dSum = attrs.relu ? wherePositive(y, dy) : tf.clone(dy);
  const dx = blank(x.shape);
  const [xs, dSums, dxs, scales, means] = [x, dSum, dx, scale, mean].map(floats);
  const inverseStd = inverseStdOf(variance, attrs);
  const channels = scale.size;

  const [dScale, dOffset] = [new Float64Array(channels), new Float64Array(channels)];
  for (let row = 0; row < xs.length; row += channels) {
    for (let c = 0; c < channels; c++) {
      dOffset[c] += dSums[row + c];
      dScale[c] += dSums[row + c] * (xs[row + c] - means[c]) * inverseStd[c];
    }
  }

  // The batch's own statistics absorb whatever part of the gradient would only shift or stretch x.
  const share = attrs.fixed ? 0 : channels / x.size;
  for (let row = 0; row < xs.length; row += channels) {
    for (let c = 0; c < channels; c++) {
      const absorbed = share && share * (dOffset[c] + (xs[row + c] - means[c]) * inverseStd[c] * dScale[c]);
      dxs[row + c] = (dSums[row + c] - absorbed) * scales[c] * inverseStd[c];
    }
  }
  const gradients = [dx, toVector(dScale), toVector(dOffset)] as const;
  return attrs.residual ? [...gradients, dSum] : [...gradients];
});

export const normKernels = [batchNorm, fixedBatchNorm, batchNormGrad];

function toVector(values: Float64Array): tf.Tensor {
  return tf.tensor1d(Float32Array.from(values));
}

function inverseStdOf(variance: tf.Tensor, { eps }: BatchNormAttrs): Float64Array {
  return Float64Array.from(floats(variance), (value) => 1 / Math.sqrt(value + eps));
}

function moments(xs: Float32Array, channels: number): [mean: Float64Array, variance: Float64Array] {
  const rows = xs.length / channels;
  const [sums, squares] = [new Float64Array(channels), new Float64Array(channels)];
  for (let row = 0; row < xs.length; row += channels) {
    for (let c = 0; c < channels; c++) sums[c] += xs[row + c];
  }
  const means = sums.map((sum) => sum / rows);
  for (let row = 0; row < xs.length; row += channels) {
    for (let c = 0; c < channels; c++) {
      const deviation = xs[row + c] - means[c];
      squares[c] += deviation * deviation;
    }
  }
  return [means, squares.map((sum) => sum / rows)];
}

function normalize(
  { x, scale, offset, mean, variance, residual }: FusedKernels<tf.Tensor>['FixedBatchNorm']['inputs'],
  attrs: BatchNormAttrs,
): tf.Tensor {
  const y = blank(x.shape);
  const [xs, ys, scales, offsets, means] = [x, y, scale, offset, mean].map(floats);
  const residuals = residual && floats(residual);
  const gains = inverseStdOf(variance, attrs).map((inverseStd, c) => inverseStd * scales[c]);
  const floor = attrs.relu ? 0 : -Infinity;
  for (let row = 0; row < xs.length; row += gains.length) {
    for (let c = 0; c < gains.length; c++) {
      const normalized = (xs[row + c] - means[c]) * gains[c] + offsets[c];
      ys[row + c] = Math.max(residuals ? normalized + residuals[row + c] : normalized, floor);
    }
  }
  return y;
}

function wherePositive(y: tf.Tensor, dy: tf.Tensor): tf.Tensor {
  const passed = blank(dy.shape);
  const [ys, dys, values] = [y, dy, passed].map(floats);
  // Multiplied, because a branch on the sign of an activation is mispredicted half the time.
  for (let at = 0; at < values.length; at++) values[at] = dys[at] * Number(ys[at] > 0);
  return passed;
}
