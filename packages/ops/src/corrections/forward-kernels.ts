import * as tf from '@tensorflow/tfjs-core';
import { einsum } from './einsum-kernel.js';

/** The stock kernels misplace the strides once an axis is dropped. */
function stridedSlice({ x }: { x: tf.Tensor }, attrs: tf.StridedSliceAttrs): tf.Tensor {
  const masks = [attrs.beginMask, attrs.endMask, attrs.ellipsisMask, attrs.newAxisMask, attrs.shrinkAxisMask] as const;
  const { begin, end, strides, finalShape } = tf.slice_util.sliceInfo(
    x.shape,
    attrs.begin,
    attrs.end,
    attrs.strides,
    ...masks,
  );
  if (finalShape.includes(0)) return tf.zeros(finalShape, x.dtype);
  const picked = strides.reduce(
    (rest, stride, axis) => tf.gather(rest, tf.range(begin[axis], end[axis], stride, 'int32'), axis),
    x,
  );
  return tf.reshape(picked, finalShape);
}

function asKernel(body: (inputs: never, attrs: never) => tf.Tensor): tf.KernelFunc {
  return ({ inputs, attrs }) => tf.tidy(() => body(inputs as never, attrs as never));
}

/** By tfjs's kernel name: what an engine registers in place of the wrong kernels of tfjs's cpu and wasm backends. */
export const correctedKernels: ReadonlyMap<string, tf.KernelFunc> = new Map([
  ['Einsum', asKernel(einsum)],
  ['StridedSlice', asKernel(stridedSlice)],
]);
