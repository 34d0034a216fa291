import * as tf from '@tensorflow/tfjs-core';
import { asInts } from '../backend.js';
import { hasFloats, sizeOf, tfjsKernel, type Kernel, type UnaryInputs } from './kernel.js';

type Indexed<Name extends string> = Readonly<Record<Name | 'indices', tf.TensorInfo>>;

/** Kernels that find or use the places of rows. Gathering rows is an embedding, and scattering them its gradient. */
export const indexingKernels: readonly Kernel[] = [
  tfjsKernel(tf.ArgMax, (backend, { x }: UnaryInputs, { axis }: tf.ArgMaxAttrs) => {
    const lastAxis = x.shape.length - 1;
    if (!hasFloats(x) || lastAxis < 0 || (axis !== -1 && axis !== lastAxis)) return undefined;
    return backend.computeBits(x.shape.slice(0, -1), 'int32', (places) =>
      backend.addon.argMax(places.length, x.shape[lastAxis], backend.floats(x), asInts(places)),
    );
  }),

  tfjsKernel(tf.GatherV2, (backend, { x, indices }: Indexed<'x'>, { axis, batchDims }: tf.GatherV2Attrs) => {
    if (!hasFloats(x) || axis !== 0 || batchDims) return undefined;
    const [rows, ...row] = x.shape;
    const ids = backend.ints(indices);
    if (!areRows(ids, rows)) return undefined;
    return backend.compute([...indices.shape, ...row], (y) =>
      backend.addon.embedding(rows, sizeOf(x) / rows, ids.length, ids, backend.floats(x), y),
    );
  }),

  tfjsKernel(tf.ScatterNd, (backend, { updates, indices }: Indexed<'updates'>, { shape }: tf.ScatterNdAttrs) => {
    if (!hasFloats(updates) || indices.shape.length < 2 || indices.shape.at(-1) !== 1) return undefined;
    const [rows] = shape;
    const ids = backend.ints(indices);
    if (!areRows(ids, rows)) return undefined;
    return backend.compute(shape, (sums) =>
      backend.addon.embeddingGrad(rows, sums.length / rows, ids.length, ids, sums, backend.floats(updates), -1),
    );
  }),
];

/** Where they are not, tfjs-backend-cpu words the error. */
function areRows(ids: Int32Array, rows: number): boolean {
  return ids.length > 0 && ids.every((id) => id >= 0 && id < rows);
}
