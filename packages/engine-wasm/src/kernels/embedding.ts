/** Loops over the heap, as the wasm backend has no kernel that sums rows by id. */
import { checkEmbeddingIds } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { blank, floats, ints } from '../heap.js';
import { fusedKernel, shapeOf } from './kernel.js';

const embedding = fusedKernel('Embedding', ({ weight, ids }) => {
  const [rows, width] = shapeOf(weight);
  checkEmbeddingIds(ints(ids), rows);
  const y = blank([...ids.shape, width]);
  const [weights, ys] = [floats(weight), floats(y)];
  ints(ids).forEach((row, at) => ys.set(weights.subarray(row * width, (row + 1) * width), at * width));
  return [y];
});

const embeddingGrad = fusedKernel('EmbeddingGrad', ({ ids, dy }, { rows, padIndex }) => {
  const width = shapeOf(dy)[dy.rank - 1];
  const dWeight = tf.fill([rows, width], 0, 'float32');
  const [dys, sums] = [floats(dy), floats(dWeight)];
  ints(ids).forEach((row, at) => {
    if (row === padIndex) return;
    for (let column = 0; column < width; column++) sums[row * width + column] += dys[at * width + column];
  });
  return [dWeight];
});

export const embeddingKernels = [embedding, embeddingGrad];
