/** Ops that only move or repeat elements. Their gradient sends each element of dy back to where it came from. */
import * as tf from '@tensorflow/tfjs-core';
import { scatterRows } from '../fused/rows.js';
import { shapeOf } from '../shape.js';
import { aroundAxis, correction } from './correction.js';

const { parseAxisParam, sizeFromShape } = tf.util;

/** Adds slice `i` of an axis to slice `origin(i)` of a result in which that axis has the given size. */
function scatterAlong(dy: tf.Tensor, axis: number, size: number, origin: (index: number) => number): tf.Tensor {
  const origins = new Int32Array(dy.shape[axis]).map((_, index) => origin(index));
  if (origins.length === size && origins.every((place, index) => place === index)) return dy;
  const slices = tf.transpose(aroundAxis(dy, axis), [1, 0, 2]);
  const sums = scatterRows(tf.reshape(slices, [origins.length, -1]), tf.tensor1d(origins, 'int32'), size);
  return tf.reshape(tf.transpose(tf.reshape(sums, slices.shape.with(0, size)), [1, 0, 2]), dy.shape.with(axis, size));
}

const mirrorPad = correction<tf.MirrorPadAttrs>(tf.MirrorPad, {}, (dy, _, { paddings, mode }) => ({
  x: () =>
    paddings.reduce((dx, [before, after], axis) => {
      const size = dy.shape[axis] - before - after;
      const repeatsEdge = Number(mode === 'symmetric');
      return scatterAlong(dx, axis, size, (index) => {
        const place = index - before;
        if (place < 0) return -place - repeatsEdge;
        return place < size ? place : 2 * (size - 1) - place + repeatsEdge;
      });
    }, dy),
}));

const stridedSlice = correction<tf.StridedSliceAttrs>(tf.StridedSlice, { inputsToSave: ['x'] }, (dy, [x], attrs) => ({
  x: () => {
    if (dy.size === 0) return tf.zerosLike(x);
    const { beginMask, endMask, ellipsisMask, newAxisMask, shrinkAxisMask } = attrs;
    const masks = [beginMask, endMask, ellipsisMask, newAxisMask, shrinkAxisMask] as const;
    const slice = tf.slice_util.sliceInfo(x.shape, attrs.begin, attrs.end, attrs.strides, ...masks);
    return shapeOf(x).reduce(
      (dx, size, axis) => scatterAlong(dx, axis, size, (index) => slice.begin[axis] + index * slice.strides[axis]),
      // The slice with the axes of x, before the masks added or dropped any.
      tf.reshape(dy, tf.slice_util.computeOutShape(slice.begin, slice.end, slice.strides)),
    );
  },
}));

const tile = correction<tf.TileAttrs>(tf.Tile, {}, (dy, _, { reps }) => ({
  x: () =>
    reps.reduce((dx, count, axis) => {
      if (count === 1) return dx;
      const copies = tf.reshape(dx, [sizeFromShape(dx.shape.slice(0, axis)), count, -1]);
      return tf.reshape(tf.sum(copies, 1), dx.shape.with(axis, dx.shape[axis] / count));
    }, dy),
}));

const depthToSpace = correction<tf.DepthToSpaceAttrs>(tf.DepthToSpace, {}, (dy, _, { blockSize, dataFormat }) => ({
  x: () => {
    const images = dataFormat === 'NHWC' ? dy : tf.transpose(dy, [0, 2, 3, 1]);
    const [n, height, width] = shapeOf(images);
    const [down, across] = [height / blockSize, width / blockSize];
    const blocks = tf.transpose(tf.reshape(images, [n * down, blockSize, across, -1]), [0, 2, 1, 3]);
    const dx = tf.reshape(blocks, [n, down, across, -1]);
    return dataFormat === 'NHWC' ? dx : tf.transpose(dx, [0, 3, 1, 2]);
  },
}));

const gather = correction<tf.GatherV2Attrs>(
  tf.GatherV2,
  { inputsToSave: ['x', 'indices'] },
  (dy, [x, indices], attrs) => ({
    x: () => {
      if (dy.size === 0) return tf.zerosLike(x);
      const [axis] = parseAxisParam(attrs.axis, x.shape);
      const batches = sizeFromShape(x.shape.slice(0, attrs.batchDims));
      const before = sizeFromShape(x.shape.slice(attrs.batchDims, axis));
      const size = x.shape[axis];
      const slices = tf.transpose(tf.reshape(dy, [batches, before, indices.size / batches, -1]), [0, 2, 1, 3]);
      const batchStarts = tf.expandDims(tf.range(0, batches * size, size, 'int32'), 1);
      const origins = tf.add(tf.reshape(indices, [batches, -1]), batchStarts);
      const sums = scatterRows(tf.reshape(slices, [indices.size, -1]), origins, batches * size);
      return tf.reshape(tf.transpose(tf.reshape(sums, [batches, size, before, -1]), [0, 2, 1, 3]), x.shape);
    },
  }),
);

const gatherNd = correction(tf.GatherNd, { inputsToSave: ['params', 'indices'] }, (dy, [params, indices]) => ({
  params: () => {
    const depth = indices.shape[indices.rank - 1];
    const count = indices.size / depth;
    const slices = tf.reshape(dy, [count, ...params.shape.slice(depth)]);
    return tf.scatterND(tf.reshape(indices, [count, depth]), slices, params.shape);
  },
}));

const scatterNd = correction(tf.ScatterNd, { inputsToSave: ['indices', 'updates'] }, (dy, [indices, updates]) => ({
  updates: () => tf.reshape(tf.gatherND(dy, indices.rank > 1 ? indices : tf.reshape(indices, [-1, 1])), updates.shape),
}));

export const indexingGradients = [mirrorPad, stridedSlice, tile, depthToSpace, gather, gatherNd, scatterNd];
