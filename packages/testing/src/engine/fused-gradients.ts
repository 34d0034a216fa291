import * as ops from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { describe } from 'vitest';
import { itHasTheRightGradient as check } from './finite-differences.js';
import { ints } from './noise.js';

export function describeFusedGradients(): void {
  // prettier-ignore
  describe('finite differences of the fused ops', () => {
    check('conv2d', [[1, 5, 4, 4], [3, 2, 2, 4], [4]], (x, filter, bias) =>
      ops.conv2d(x, filter, { bias, stride: [2, 1], dilation: [1, 2], padding: 1, groups: 2 }));
    check('maxPool2d', [[2, 5, 4, 2]], (x) => ops.maxPool2d(x, { size: 3, stride: 2, padding: 1 }));
    check('avgPool2d', [[2, 5, 4, 2]], (x) => ops.avgPool2d(x, { size: 3, stride: 2, padding: 1 }));
    check('adaptiveMaxPool2d', [[1, 5, 4, 2]], (x) => ops.adaptiveMaxPool2d(x, [2, 3]));
    check('adaptiveAvgPool2d', [[1, 5, 4, 2]], (x) => ops.adaptiveAvgPool2d(x, [2, 3]));
    check('batchNorm', [[2, 2, 2, 3], [3], [3], [2, 2, 2, 3]], (x, scale, offset, residual) =>
      ops.batchNorm(x, { scale, offset, residual }).y);
    check('batchNorm with ReLU', [[6, 3], [3], [3]], (x, scale, offset) =>
      ops.batchNorm(x, { scale, offset, relu: true }).y);
    check('fixedBatchNorm', [[4, 3], [3], [3], [3], [3], [4, 3]], (x, scale, offset, mean, spread, residual) =>
      ops.fixedBatchNorm(x, { scale, offset, mean, variance: tf.exp(spread), residual, relu: true }));
    check('linear', [[2, 3, 5], [4, 5], [4]], ops.linear);
    check('lstm', [[2, 3, 3], [8, 3], [8, 2], [8], [2, 2], [2, 2]], (x, weightIh, weightHh, bias, h, c) =>
      ops.lstm(x, { weightIh, weightHh, bias }, { h, c }).y);
    check('embedding', [[5, 3]], (weight) => ops.embedding(weight, ints([[4, 0, 4], [2, 4, 0]])));
    check('layerNorm', [[3, 5], [5], [5]], (x, scale, offset) => ops.layerNorm(x, { scale, offset }));
    check('gelu', [[17]], (x) => ops.gelu(tf.mul(x, 3)));
    check('gelu with tanh', [[17]], (x) => ops.gelu(tf.mul(x, 3), { approximate: 'tanh' }));
    check('attention', [[2, 2, 4], [2, 3, 4], [2, 3, 4], [2, 2, 2, 3]], (q, k, v, bias) =>
      ops.attention(q, k, v, { heads: 2, causal: true, bias, dropout: { p: 0.2, seed: 3 } }));
    check('qrnn', [[2, 3, 6], [2, 2]], (sums, c) => ops.qrnn(sums, c).y);
    check('crossEntropy', [[4, 5]], (logits) => ops.crossEntropy(logits, ints([4, -100, 0, 2]), { smoothing: 0.1 }));
    check('dropout', [[33]], (x) => ops.dropout(x, { p: 0.4, seed: 3 }));
    check('warp', [[1, 4, 5, 2]], (x) =>
      ops.warp(x, tf.tensor([[[1.3, -0.4, 0.1], [0.3, 1.1, -0.2], [0.2, 0.1, 1]]]), { size: [5, 3] }));
    check('rectify', [[3, 4], [3, 4]], ops.rectify);
    check('pixelShuffle', [[1, 2, 2, 8], [1, 3, 5, 1]], (x, skip) => ops.pixelShuffle(x, { relu: true, skip }));
    check('scaledAdd', [[2, 3], [2, 3]], (x, y) => ops.scaledAdd(0.9, x, -0.3, y));
  });
}
