import * as tf from '@tensorflow/tfjs-core';
import { maxRank } from '../addon.js';
import type { CpuBackend } from '../backend.js';
import { hasFloats, sizeOf, tfjsKernel, type Kernel, type UnaryInputs } from './kernel.js';
import { denseSteps, layoutOf } from './layout.js';

/** Kernels that only move values. tfjs-backend-cpu's reshape and identity already copy nothing. */
export const movementKernels: readonly Kernel[] = [
  tfjsKernel(tf.Transpose, (backend, { x }: UnaryInputs, { perm }: tf.TransposeAttrs) => {
    if (!isMovable(x) || new Set(perm).size !== x.shape.length) return undefined;
    const permute = (values: number[]): number[] => perm.map((axis) => values[axis]);
    const shape = permute(x.shape);
    return backend.compute(shape, (y) => gather(backend, shape, permute(denseSteps(x.shape)), backend.floats(x), y));
  }),

  tfjsKernel(tf.Slice, (backend, { x }: UnaryInputs, attrs: tf.SliceAttrs) => {
    if (!isSliceable(x)) return undefined;
    const [begin, size] = tf.slice_util.parseSliceParams(x, attrs.begin, attrs.size);
    tf.slice_util.assertParamsValid(x, begin, size);
    return slice(backend, x, begin, size);
  }),

  tfjsKernel(tf.SplitV, (backend, { x }: UnaryInputs, attrs: tf.SplitVAttrs) => {
    if (!isSliceable(x)) return undefined;
    const [axis] = tf.util.parseAxisParam(attrs.axis, x.shape);
    const width = widthFrom(x.shape, axis);
    let column = 0;
    return tf.backend_util.prepareSplitSize(x, attrs.numOrSizeSplits, axis).map((length) => {
      const shape = x.shape.with(axis, length);
      const columns = widthFrom(shape, axis);
      if (columns === width) return backend.share(x, shape);
      const source = backend.bits(x).subarray(column);
      column += columns;
      return backend.computeBits(shape, x.dtype, (y) => {
        if (columns > 0) backend.addon.copy(2, y.length / columns, width, columns, columns, 1, 1, source, y);
      });
    });
  }),

  tfjsKernel(tf.Concat, (backend, parts: tf.TensorInfo[], attrs: tf.ConcatAttrs) => {
    const { dtype } = parts[0];
    if (!parts.every((part) => isSliceable(part) && part.dtype === dtype)) return undefined;
    const shapes = parts.map(({ shape }) => shape);
    const [axis] = tf.util.parseAxisParam(attrs.axis, shapes[0]);
    tf.backend_util.assertParamsConsistent(shapes, axis);
    const shape = tf.backend_util.computeOutShape(shapes, axis);
    const width = widthFrom(shape, axis);
    return backend.computeBits(shape, dtype, (y) => {
      let column = 0;
      for (const part of parts) {
        const columns = widthFrom(part.shape, axis);
        backend.addon.copy(2, y.length / width, columns, width, columns, 1, 1, backend.bits(part), y.subarray(column));
        column += columns;
      }
    });
  }),

  tfjsKernel(tf.PadV2, (backend, { x }: UnaryInputs, { paddings, constantValue }: tf.PadV2Attrs) => {
    if (!isMovable(x) || paddings.length !== x.shape.length || paddings.flat().some((side) => side < 0))
      return undefined;
    const shape = paddings.map(([before, after], axis) => before + x.shape[axis] + after);
    const begin = paddings.map(([before]) => before);
    return backend.compute(shape, (y) => place(backend, x, begin, shape, y.fill(constantValue)));
  }),

  tfjsKernel(tf.Tile, (backend, { x }: UnaryInputs, { reps }: tf.TileAttrs) => {
    if (!isMovable(x) || reps.includes(0)) return undefined;
    // Each axis is walked as two: its repeats, which stay in place, and itself.
    const walk = x.shape.flatMap((size, axis) => [reps[axis], size]);
    if (walk.filter((size) => size > 1).length > maxRank) return undefined;
    const steps = denseSteps(x.shape).flatMap((step) => [0, step]);
    const shape = x.shape.map((size, axis) => size * reps[axis]);
    return backend.compute(shape, (y) => gather(backend, walk, steps, backend.floats(x), y));
  }),
];

function isMovable(x: tf.TensorInfo): boolean {
  return hasFloats(x) && x.shape.length <= maxRank;
}

/** Cutting and joining leave every bit as it is, so they serve int32 too. */
function isSliceable(x: tf.TensorInfo): boolean {
  return (x.dtype === 'float32' || x.dtype === 'int32') && sizeOf(x) > 0 && x.shape.length <= maxRank;
}

/** To split or join along an axis is to split or join the columns of a matrix of this width. */
function widthFrom(shape: number[], axis: number): number {
  return tf.util.sizeFromShape(shape.slice(axis));
}

/** Fills a dense array from a strided one. */
function gather(
  backend: CpuBackend,
  shape: number[],
  steps: number[],
  source: Float32Array,
  target: Float32Array,
): void {
  if (target.length > 0) backend.addon.copy(...layoutOf(shape, steps, denseSteps(shape)), source, target);
}

function slice(backend: CpuBackend, x: tf.TensorInfo, begin: number[], size: number[]): tf.TensorInfo {
  if (tf.util.sizeFromShape(size) === sizeOf(x)) return backend.share(x, size);
  const steps = denseSteps(x.shape);
  return backend.computeBits(size, x.dtype, (y) =>
    gather(backend, size, steps, backend.bits(x).subarray(offsetOf(begin, steps)), y),
  );
}

/** Copies a tensor into a larger dense array of the given shape. */
function place(backend: CpuBackend, part: tf.TensorInfo, begin: number[], shape: number[], target: Float32Array): void {
  const steps = denseSteps(shape);
  const layout = layoutOf(part.shape, denseSteps(part.shape), steps);
  backend.addon.copy(...layout, backend.bits(part), target.subarray(offsetOf(begin, steps)));
}

function offsetOf(position: number[], steps: number[]): number {
  return steps.reduce((offset, step, axis) => offset + step * position[axis], 0);
}
