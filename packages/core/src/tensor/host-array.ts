import * as tf from '@tensorflow/tfjs-core';
import { OnecycleError } from '../support/errors.js';
import { shapeText } from '../support/text.js';

/** Numbers with a shape, in ordinary memory and row-major order. Unlike a tensor, it needs no engine and no disposing. */
export interface HostArray {
  readonly data: Float32Array | Int32Array;
  readonly shape: readonly number[];
}

export function sizeOf(shape: readonly number[]): number {
  return shape.reduce((size, length) => size * length, 1);
}

export function sameShape(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((length, axis) => length === b[axis]);
}

/** Puts an array on the engine, in the current `tidy`. Leave the array unchanged while the tensor lives. */
export function toTensor({ data, shape }: HostArray): tf.Tensor {
  return tf.tensor(data, [...shape], data instanceof Int32Array ? 'int32' : 'float32');
}

/** A tensor's values, which outlive it. Booleans become 0 and 1. They may be shared with the engine, so only read them. */
export function toHostArray(tensor: tf.Tensor): HostArray {
  const data = tensor.dataSync();
  return { data: data instanceof Uint8Array ? Int32Array.from(data) : data, shape: tensor.shape };
}

/** A view of one entry along the first axis. */
export function rowOf({ data, shape }: HostArray, index: number): HostArray {
  const size = sizeOf(shape.slice(1));
  return { data: data.subarray(index * size, (index + 1) * size), shape: shape.slice(1) };
}

/** Joins arrays of one shape along a new first axis. `describe` names a row for the error when shapes differ. */
export function stackRows(rows: readonly HostArray[], describe = (index: number) => `item ${index}`): HostArray {
  const [first] = rows;
  const odd = rows.findIndex((row) => !sameShape(row.shape, first.shape));
  if (odd >= 0) {
    throw new OnecycleError(
      'BAD_SHAPE',
      `Items in one batch need one shape, but ${describe(0)} is ${shapeText(first.shape)} and ${describe(odd)} is ` +
        `${shapeText(rows[odd].shape)}. Add an item transform that gives them one size, such as a resize.`,
    );
  }
  const size = first.data.length;
  const allIntegers = rows.every((row) => row.data instanceof Int32Array);
  const data = allIntegers ? new Int32Array(rows.length * size) : new Float32Array(rows.length * size);
  rows.forEach((row, index) => data.set(row.data, index * size));
  return { data, shape: [rows.length, ...first.shape] };
}
