import * as tf from '@tensorflow/tfjs-core';
import { backend } from '../heap.js';
import { runInherited } from './inherited.js';
import type { Kernel } from './kernel.js';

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

/** The stock kernel copies all of x for each slice, which makes a walk over its rows quadratic. */
const slice: Kernel = {
  name: 'Slice',
  run(call) {
    const x = call.inputs.x as tf.Tensor;
    const attrs = call.attrs as unknown as tf.SliceAttrs;
    const [begin, size] = tf.slice_util.parseSliceParams(x, attrs.begin, attrs.size);
    tf.slice_util.assertParamsValid(x, begin, size);
    if (x.dtype === 'string' || !tf.slice_util.isSliceContinous(x.shape, begin, size))
      return runInherited('Slice', call);
    const y = backend().makeOutput(size, x.dtype);
    const start = tf.slice_util.computeFlatOffset(begin, tf.util.computeStrides(x.shape));
    const [from, to] = [x, y].map((tensor) => backend().typedArrayFromHeap(tensor));
    to.set(from.subarray(start, start + to.length));
    return y;
  },
};

export const movementKernels = [identity, reshape, slice];
