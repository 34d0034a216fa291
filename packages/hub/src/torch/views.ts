import { elementCount, type StoredTensor } from '../safetensors/format.js';
import type { TensorRecord } from './records.js';

type Values = StoredTensor['data'];

/** A tensor's values in row-major order: a part of `storage` if they lie that way, and otherwise a copy. */
export function valuesOf({ offset, shape, strides }: TensorRecord, storage: Values): Values {
  const count = elementCount(shape);
  const axes = shape.map((size, axis) => ({ size, stride: strides[axis] })).filter(({ size }) => size !== 1);
  const inOrder = axes.every(
    ({ stride }, axis) => stride === elementCount(axes.slice(axis + 1).map(({ size }) => size)),
  );
  if (count === 0 || inOrder) return storage.subarray(offset, offset + count);

  const values = storage instanceof Float32Array ? new Float32Array(count) : new Int32Array(count);
  let filled = 0;
  const gather = (axis: number, from: number): void => {
    const { size, stride } = axes[axis];
    if (axis === axes.length - 1) for (let i = 0; i < size; i++) values[filled++] = storage[from + i * stride];
    else for (let i = 0; i < size; i++) gather(axis + 1, from + i * stride);
  };
  gather(0, offset);
  return values;
}
