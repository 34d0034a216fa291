import * as tf from '@tensorflow/tfjs-core';
import { backend } from '../heap.js';
import { type Kernel, kernel } from './kernel.js';

/** The tape clones every tensor that it saves, and the stock kernel would copy each. */
const identity: Kernel = {
  name: 'Identity',
  run({ inputs }) {
    const { dataId, shape, dtype } = inputs.x as tf.TensorInfo;
    backend().incRef(dataId);
    return { dataId, shape, dtype };
  },
};

const reshape: Kernel = { name: 'Reshape', run: (call) => tf.getKernel('Reshape', 'wasm').kernelFunc(call) };

/** Both stock kernels misplace the strides once an axis is dropped. */
const stridedSlice = kernel('StridedSlice', ({ x }: { x: tf.Tensor }, attrs: tf.StridedSliceAttrs) => {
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
});

export const movementKernels = [identity, reshape, stridedSlice];
