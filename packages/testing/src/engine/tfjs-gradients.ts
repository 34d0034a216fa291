import { withTape } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { describe, expect } from 'vitest';
import { itHasTheRightGradient as check } from './finite-differences.js';
import { itTidily } from './leak-free.js';
import { ints } from './noise.js';

function gradientOfSum(op: (x: tf.Tensor) => tf.Tensor, values: tf.TensorLike): unknown {
  const x = tf.tensor(values);
  return withTape((tape) => tape.gradients(tf.sum(op(x)), [x]))[0]?.arraySync();
}

export function describeMendedGradients(): void {
  // prettier-ignore
  describe('the mended tfjs gradients', () => {
    for (const mode of ['reflect', 'symmetric'] as const) {
      check(`mirrorPad, ${mode}`, [[2, 4, 3]], (x) => tf.mirrorPad(x, [[0, 0], [3, 1], [2, 2]], mode));
    }

    for (const resize of ['resizeBilinear', 'resizeNearestNeighbor'] as const) {
      for (const [grid, alignCorners, halfPixel] of [['plain', false, false], ['aligned', true, false], ['half-pixel', false, true]] as const) {
        check(`${resize}, ${grid}`, [[2, 3, 7, 2]], (x) => tf.image[resize](x, [8, 4], alignCorners, halfPixel));
      }
    }

    check('avgPool, same', [[2, 5, 4, 2]], (x) => tf.avgPool(x, 3, 2, 'same'));
    check('avgPool, valid', [[1, 5, 6, 2]], (x) => tf.avgPool(x, [2, 3], [1, 2], 'valid'));
    check('avgPool, rounded up', [[1, 6, 6, 1]], (x) => tf.avgPool(x, 3, 2, 1, 'ceil'));

    check('max', [[3, 4, 2]], (x) => tf.max(x, [0, -1]));
    check('min', [[3, 4, 2]], (x) => tf.min(x, 1, true));
    check('max of all', [[3, 4]], (x) => tf.max(x));
    check('cumsum', [[2, 3, 4]], (x) => tf.cumsum(x, 0));
    check('cumsum, exclusive and reversed', [[2, 3, 4]], (x) => tf.cumsum(x, 1, true, true));
    check('prod', [[2, 3, 2]], (x) => tf.prod(x, [0, -1]));
    check('prod of all', [[4]], (x) => tf.prod(x));

    itTidily('max and min share the gradient among ties', () => {
      expect(gradientOfSum((x) => tf.max(x, 1), [[3, 1, 3], [0, 2, 1]])).toEqual([[0.5, 0, 0.5], [0, 1, 0]]);
      expect(gradientOfSum((x) => tf.min(x), [1, 1, 2, 1, 1])).toEqual([0.25, 0.25, 0, 0.25, 0.25]);
      expect(gradientOfSum((x) => tf.maximum(x, 1), [0, 1, 2])).toEqual([0, 0.5, 1]);
    });
    itTidily('prod with a zero factor', () => {
      expect(gradientOfSum((x) => tf.prod(x), [2, 0, 3])).toEqual([0, 6, 0]);
    });

    check('matMul, a batch by a matrix', [[2, 3, 4], [4, 2]], (a, b) => tf.matMul(a, b));
    check('matMul, a transposed matrix by a batch', [[4, 3], [2, 4, 2]], (a, b) => tf.matMul(a, b, true, false));
    check('matMul, a batch by batches of batches', [[3, 3, 4], [2, 3, 2, 4]], (a, b) => tf.matMul(a, b, false, true));
    check('matMul, both transposed', [[1, 4, 3], [2, 2, 4]], (a, b) => tf.matMul(a, b, true, true));
    for (const op of ['maximum', 'minimum', 'squaredDifference'] as const) {
      check(`${op}, broadcast`, [[4, 1, 3], [5, 1]], (a, b) => tf[op](a, b));
    }

    check('conv2d, dilated', [[1, 6, 5, 2], [3, 2, 2, 3]], (x, f) => tf.conv2d(x, f, 1, 'valid', 'NHWC', 2));
    check('conv2d, dilated and same', [[1, 5, 5, 2], [2, 2, 2, 3]], (x, f) => tf.conv2d(x, f, 1, 'same', 'NHWC', [3, 2]));
    check('conv2d, dilated and NCHW', [[1, 2, 5, 4], [2, 2, 2, 3]], (x, f) => tf.conv2d(x, f, 1, 'same', 'NCHW', 2));
    check('depthwiseConv2d, dilated', [[1, 5, 5, 3], [2, 3, 3, 2]], (x, f) => tf.depthwiseConv2d(x, f, 1, 'same', 'NHWC', 2));

    check('depthToSpace', [[2, 2, 3, 8]], (x) => tf.depthToSpace(x, 2));
    check('tile', [[2, 1, 2, 1, 3]], (x) => tf.tile(x, [2, 3, 1, 1, 2]));
    check('broadcastTo', [[3, 1]], (x) => tf.broadcastTo(x, [2, 3, 4]));
    check('gather', [[4, 3]], (x) => tf.gather(x, ints([[3, 0], [3, 1]])));
    check('gather, on an inner axis', [[2, 4, 3]], (x) => tf.gather(x, ints([2, 2, 0]), -2));
    check('gather, batched', [[2, 3, 4]], (x) => tf.gather(x, ints([[1, 1], [3, 0]]), 2, 1));
    check('gatherND of elements', [[3, 4]], (x) => tf.gatherND(x, ints([[0, 1], [2, 3], [0, 1]])));
    check('gatherND of slices', [[3, 2, 2]], (x) => tf.gatherND(x, ints([[[2], [0]], [[2], [2]]])));
    check('gatherND of one element', [[3, 4]], (x) => tf.gatherND(x, ints([2, 1])));
    check('scatterND', [[3, 2]], (x) => tf.scatterND(ints([[3], [0], [3]]), x, [4, 2]));
    check('stridedSlice', [[5, 6]], (x) => tf.stridedSlice(x, [1, 0], [5, 5], [2, 3]));
    check('stridedSlice, backwards', [[5, 3]], (x) => tf.stridedSlice(x, [-1, 0], [0, 0], [-2, -1], 2, 2));
    check('stridedSlice, dropping an axis', [[3, 4, 2]], (x) => tf.stridedSlice(x, [1, 1], [2, 3], [1, 1], 0, 0, 0, 0, 1));
    check('stridedSlice, with an ellipsis and a new axis', [[2, 3, 5]], (x) =>
      tf.stridedSlice(x, [0, 0, 1], [0, 0, 5], [1, 1, 2], 0, 0, 2, 1));

    check('einsum, a product', [[2, 3], [3, 4]], (a, b) => tf.einsum('ij,jk->ik', a, b));
    check('einsum, attention', [[2, 3, 2, 4], [2, 2, 2, 4]], (q, k) => tf.einsum('bqhd, bkhd -> bhqk', q, k));
    check('einsum, a dot product', [[4], [4]], (a, b) => tf.einsum('i,i->', a, b));
    check('einsum, an outer product', [[3], [4]], (a, b) => tf.einsum('i,j->ij', a, b));
    check('einsum, a batch by a matrix', [[2, 2, 3], [3, 4]], (a, b) => tf.einsum('bij,jk->bik', a, b));
    check('einsum, a transpose', [[2, 3]], (a) => tf.einsum('ij->ji', a));
    check('einsum, a sum', [[2, 3]], (a) => tf.einsum('ij->j', a));
  });
}

export function describeStockGradients(): void {
  // prettier-ignore
  describe("tfjs's own gradients", () => {
    const anywhere = [
      'abs', 'neg', 'square', 'exp', 'expm1', 'erf', 'sin', 'cos', 'tan', 'atan', 'sinh', 'cosh', 'tanh', 'asinh',
      'relu', 'relu6', 'leakyRelu', 'elu', 'selu', 'sigmoid', 'logSigmoid', 'softplus', 'softmax', 'logSoftmax',
      'clone', 'transpose', 'reverse', 'sum', 'mean', 'logSumExp', 'norm',
    ] as const;
    const unary: Record<(typeof anywhere)[number], (x: tf.Tensor) => tf.Tensor> = tf;
    for (const op of anywhere) check(op, [[3, 4]], unary[op]);
    for (const op of ['log', 'log1p', 'sqrt', 'rsqrt', 'reciprocal', 'acosh'] as const) {
      check(op, [[3, 4]], (x) => tf[op](tf.add(x, 2.5)));
    }
    for (const op of ['asin', 'acos', 'atanh'] as const) check(op, [[3, 4]], (x) => tf[op](tf.mul(x, 0.7)));
    for (const op of ['add', 'sub', 'mul', 'div', 'pow', 'atan2'] as const) {
      check(`${op}, broadcast`, [[2, 1, 3], [4, 1]], (a, b) => tf[op](tf.add(a, 1.5), tf.add(b, 1.5)));
    }

    check('sum over axes', [[2, 3, 4]], (x) => tf.sum(x, [0, -1]));
    check('mean over an axis', [[2, 3, 4]], (x) => tf.mean(x, -2, true));
    check('moments', [[5, 3]], (x) => tf.moments(x, 0).variance);
    check('addN', [[3], [3]], (a, b) => tf.addN([a, b, a]));
    check('clipByValue', [[12]], (x) => tf.clipByValue(x, -0.5, 0.5));
    check('prelu', [[4, 3], [3]], tf.prelu);
    check('where', [[3, 4], [4]], (a, b) => tf.where(tf.greater(a, 0), a, b));
    check('reshape, expandDims and squeeze', [[2, 3]], (x) => tf.squeeze(tf.expandDims(tf.reshape(x, [3, 2]), 1)));
    check('transpose of three axes', [[2, 3, 4]], (x) => tf.transpose(x, [1, 2, 0]));
    check('slice', [[4, 5]], (x) => tf.slice(x, [1, 2], [2, -1]));
    check('pad', [[2, 3]], (x) => tf.pad(x, [[1, 0], [2, 1]]));
    check('concat', [[2, 3], [2, 1]], (a, b) => tf.concat([a, b, a], -1));
    check('split, with a part unused', [[2, 6]], (x) => tf.split(x, [1, 2, 3], -1)[1]);
    check('stack', [[2, 3], [2, 3]], (a, b) => tf.stack([a, b], 1));
    check('unstack', [[2, 3]], (x) => tf.mul(tf.unstack(x, 1)[0], tf.unstack(x, -1)[2]));
    check('conv2d', [[1, 5, 4, 2], [3, 3, 2, 2]], (x, f) => tf.conv2d(x, f, 2, 'same'));
    check('conv1d', [[2, 6, 2], [3, 2, 2]], (x, f) => tf.conv1d(x, f, 1, 'valid'));
    check('conv2dTranspose', [[1, 2, 2, 2], [3, 3, 3, 2]], (x, f) => tf.conv2dTranspose(x, f, [1, 4, 4, 3], 2, 'same'));
    check('depthwiseConv2d', [[1, 4, 4, 2], [3, 3, 2, 2]], (x, f) => tf.depthwiseConv2d(x, f, 1, 'same'));
    check('maxPool', [[1, 5, 4, 2]], (x) => tf.maxPool(x, 3, 2, 'same'));
  });
}
