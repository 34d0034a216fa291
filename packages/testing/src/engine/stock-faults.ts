import * as tf from '@tensorflow/tfjs-core';
import { describe, expect } from 'vitest';
import { itTidily } from './leak-free.js';

const counting = (...shape: number[]): tf.Tensor => tf.reshape(tf.range(0, tf.util.sizeFromShape(shape)), shape);

/** What an engine gets wrong, in silence, if it falls through to tfjs-backend-cpu. */
export function describeStockFaults(): void {
  describe("where tfjs's own forward kernels are wrong", () => {
    itTidily('einsum sums an axis that only one operand has', () => {
      const [a, b] = [counting(2, 3), counting(3, 2)];
      expect(tf.einsum('ij,jk->i', a, b).arraySync()).toEqual([23, 68]);
      expect(tf.einsum('ij,jk->k', a, b).arraySync()).toEqual([38, 53]);
      expect(tf.einsum('ij,kl->', a, b).arraySync()).toBe(225);
    });

    itTidily('stridedSlice drops an axis and strides along another', () => {
      expect(tf.stridedSlice(counting(3, 5), [1, 0], [2, 5], [1, 2], 0, 0, 0, 0, 1).arraySync()).toEqual([5, 7, 9]);
      expect(tf.stridedSlice(counting(3, 5), [2, 1], [0, 2], [-1, 1], 0, 1, 0, 0, 2).arraySync()).toEqual([11, 6, 1]);
    });

    itTidily('matMul broadcasts both operands', () => {
      const product = tf.matMul(counting(2, 1, 1, 2), counting(1, 3, 2, 1));
      expect(product.shape).toEqual([2, 3, 1, 1]);
      expect([...product.dataSync()]).toEqual([1, 3, 5, 3, 13, 23]);
    });
  });
}
