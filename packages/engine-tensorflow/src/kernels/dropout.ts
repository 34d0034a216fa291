import * as tf from '@tensorflow/tfjs-core';
import type { Handle } from '../runtime/binding.js';
import { op, Scratch } from '../runtime/ops.js';
import { fused } from './kernel.js';

export const dropoutKernel = fused('Dropout', ({ x }, { p, seed }) => {
  const isKept = tf.reshape(drawMask(x.size, p, seed), x.shape);
  return [op('SelectV2', [isKept, tf.mul(x, 1 / (1 - p)), tf.scalar(0)])];
});

/** The contract's hash, in int64: TensorFlow does int32 arithmetic on the host, and not every build has uint32's. */
function drawMask(size: number, p: number, seed: number): tf.Tensor {
  using scratch = new Scratch();
  const apply = (name: string, bits: Handle, constant: number): Handle =>
    scratch.handle(name, [bits, scratch.int64(constant)]);
  const fold = (bits: Handle, by: number): Handle =>
    scratch.handle('BitwiseXor', [bits, apply('RightShift', bits, by)]);
  // A signed factor gives the same low 32 bits, and cannot overflow.
  const times = (bits: Handle, factor: number): Handle =>
    apply('BitwiseAnd', apply('Mul', bits, factor | 0), 0xffffffff);
  const mix = (bits: Handle): Handle => fold(times(fold(times(fold(bits, 16), 0x7feb352d), 15), 0x846ca68b), 16);

  const positions = scratch.handle('Range', [scratch.int64(0), scratch.int64(size), scratch.int64(1)]);
  const hashes = mix(apply('BitwiseXor', mix(positions), seed >>> 0));
  return scratch.tensor('GreaterEqual', [hashes, scratch.int64(Math.floor(p * 2 ** 32))]);
}
