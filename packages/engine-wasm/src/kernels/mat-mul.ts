/** XNNPACK multiplies only two plain matrices, so every other product is brought to that form. */
import * as tf from '@tensorflow/tfjs-core';
import { backend, blank, floats } from '../heap.js';
import { runInherited } from './inherited.js';
import { kernel, shapeOf } from './kernel.js';

type Operands = Record<'a' | 'b', tf.Tensor>;

const matMul = kernel('BatchMatMul', ({ a, b }: Operands, { transposeA, transposeB }: tf.BatchMatMulAttrs) => {
  // The right operand gets copied and packed, which for a few rows would take longer than the product.
  if (isWideLayer({ a, b }, transposeA, transposeB)) return transposed(product(b, transposed(a)));
  const [left, right] = [transposeA ? transposed(a) : a, transposeB ? transposed(b) : b];
  const [rows, inner] = shapeOf(left).slice(-2);
  const [rightInner, columns] = shapeOf(right).slice(-2);
  if (inner !== rightInner) {
    throw new Error(`matMul: the inner sizes of [${a.shape.join(', ')}] and [${b.shape.join(', ')}] must match.`);
  }
  const batch = tf.broadcast_util.assertAndGetBroadcastShape(a.shape.slice(0, -2), b.shape.slice(0, -2));
  const shape = [...batch, rows, columns];
  if (a.size === 0 || b.size === 0) return tf.zeros(shape, a.dtype);
  if (right.size === inner * columns) {
    return tf.reshape(product(tf.reshape(left, [-1, inner]), tf.reshape(right, [inner, columns])), shape);
  }
  const [lefts, rights] = [matrices(left, batch), matrices(right, batch)];
  return tf.reshape(tf.stack(lefts.map((matrix, at) => product(matrix, rights[at]))), shape);
});

const fusedMatMul = kernel(
  '_FusedMatMul',
  (inputs: Operands & { bias?: tf.Tensor; preluActivationWeights?: tf.Tensor }, attrs: tf._FusedMatMulAttrs) => {
    const y = tf.matMul(inputs.a, inputs.b, attrs.transposeA, attrs.transposeB);
    const sum = inputs.bias ? tf.add(y, inputs.bias) : y;
    return tf.backend_util.applyActivation(sum, attrs.activation, inputs.preluActivationWeights, attrs.leakyreluAlpha);
  },
);

export const matMulKernels = [matMul, fusedMatMul];

/** Whether this is a layer with many more outputs than it is given rows. */
function isWideLayer({ a, b }: Operands, transposeA: boolean, transposeB: boolean): boolean {
  if (transposeA || !transposeB || a.rank !== 2 || b.rank !== 2 || a.size === 0) return false;
  const [[rows, inner], [columns, rightInner]] = [shapeOf(a), shapeOf(b)];
  return inner === rightInner && columns >= 16 * rows;
}

function transposed(x: tf.Tensor): tf.Tensor {
  const axes = [...x.shape.keys()];
  return tf.transpose(x, [...axes.slice(0, -2), x.rank - 1, x.rank - 2]);
}

function matrices(x: tf.Tensor, batch: number[]): tf.Tensor[] {
  const matrix = x.shape.slice(-2);
  const all = tf.reshape(tf.broadcastTo(x, [...batch, ...matrix]), [-1, ...matrix]);
  return Array.from({ length: all.shape[0] }, (_, at) => tf.reshape(tf.slice(all, at, 1), matrix));
}

function product(a: tf.Tensor, b: tf.Tensor): tf.Tensor {
  return tf.tidy(() => {
    const inputs = { a, b: b.dtype === 'float32' ? privateCopy(b) : b };
    const [[rows], [inner, columns]] = [shapeOf(a), shapeOf(b)];
    // XNNPACK only warns when it cannot allocate. It packs b, with a bias, in panels of 8 columns.
    backend().checkRoomFor(4 * (rows * columns + (inner + 1) * (columns + 8)));
    const attrs = { transposeA: false, transposeB: false };
    const output = runInherited('BatchMatMul', { inputs, attrs, backend: backend() });
    return tf.engine().makeTensorFromTensorInfo(output as tf.TensorInfo);
  });
}

/** The stock kernel caches the packed b by its memory alone, so it would take a reshaped b for the original. */
function privateCopy(x: tf.Tensor): tf.Tensor {
  const copy = blank(x.shape);
  floats(copy).set(floats(x));
  return copy;
}
