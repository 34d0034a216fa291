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
    if (x.dtype === 'string' || x.shape.length === 0 || size.includes(0)) return runInherited('Slice', call);
    const y = backend().makeOutput(size, x.dtype);
    const [from, to] = [x, y].map((tensor) => backend().typedArrayFromHeap(tensor));
    let filled = 0;
    forEachRun(x.shape, begin, size, (start, length) => {
      to.set(from.subarray(start, start + length), filled);
      filled += length;
    });
    return y;
  },
};

export const movementKernels = [identity, reshape, slice];

/** Visits the contiguous runs of a slice, in order. */
function forEachRun(
  shape: number[],
  begin: number[],
  size: number[],
  visit: (start: number, length: number) => void,
): void {
  const steps = [...tf.util.computeStrides(shape), 1];
  const lastCut = size.findLastIndex((length, axis) => length < shape[axis]);
  const walk = (axis: number, origin: number): void => {
    const start = origin + begin[axis] * steps[axis];
    if (axis >= lastCut) visit(start, size[axis] * steps[axis]);
    else for (let index = 0; index < size[axis]; index++) walk(axis + 1, start + index * steps[axis]);
  };
  walk(0, 0);
}
