import * as tf from '@tensorflow/tfjs-core';
import { maxRank, type MatMulShape } from '../addon.js';
import type { CpuBackend } from '../backend.js';
import { fusedKernel, hasFloats, tfjsKernel, type BinaryInputs, type Inputs, type Kernel } from './kernel.js';
import { broadcastSteps, layoutOf } from './layout.js';

const noBatch = layoutOf([], [], []);

export const matMulKernels: readonly Kernel[] = [
  tfjsKernel(tf.BatchMatMul, (backend, { a, b }: BinaryInputs, { transposeA, transposeB }: tf.BatchMatMulAttrs) => {
    if (![a, b].every((input) => hasFloats(input) && input.shape.length >= 2 && input.shape.length <= maxRank))
      return undefined;
    const [rows, depth] = matrixSize(a, transposeA);
    const [depthOfB, columns] = matrixSize(b, transposeB);
    // tfjs-backend-cpu words the error.
    if (depth !== depthOfB) return undefined;

    const [batchOfA, batchOfB] = [a.shape.slice(0, -2), b.shape.slice(0, -2)];
    const batch = tf.backend_util.assertAndGetBroadcastShape(batchOfA, batchOfB);
    // Matrices that all meet the same b are one tall matrix, for which b is packed only once.
    const stacks = !transposeA && tf.util.sizeFromShape(batchOfB) === 1;
    const shape: MatMulShape = [
      stacks ? rows * tf.util.sizeFromShape(batch) : rows,
      depth,
      columns,
      transposeA,
      transposeB,
    ];
    const layout = stacks
      ? noBatch
      : layoutOf(batch, broadcastSteps(batchOfA, batch.length), broadcastSteps(batchOfB, batch.length));
    return backend.compute([...batch, rows, columns], (y) =>
      backend.products.matMul(...shape, ...layout, backend.floats(a), backend.floats(b), y, undefined),
    );
  }),

  fusedKernel('Linear', (backend, inputs) =>
    backend.compute([inputs.x.shape[0], inputs.weight.shape[0]], (y) => linearInto(backend, inputs, y)),
  ),
];

/** A linear layer over the last axis of x. */
export function linearInto(backend: CpuBackend, { x, weight, bias }: Inputs<'Linear'>, y: Float32Array): void {
  if (y.length === 0) return;
  const [columns, depth] = weight.shape;
  const shape: MatMulShape = [y.length / columns, depth, columns, false, true];
  backend.products.matMul(...shape, ...noBatch, backend.floats(x), backend.floats(weight), y, backend.floats(bias));
}

function matrixSize({ shape }: tf.TensorInfo, transposed: boolean): number[] {
  return transposed ? shape.slice(-2).reverse() : shape.slice(-2);
}
