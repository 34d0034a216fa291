import * as tf from '@tensorflow/tfjs-core';
import { expect, it } from 'vitest';
import type { CpuBackend } from '../src/backend.js';
import { engine } from '../src/index.js';
import { describeEngine } from './support/harness.js';

const pooled = (values: number[]) => tf.tidy(() => tf.add(values, 0));
const backend = () => tf.backend() as CpuBackend;
const placeOf = (tensor: tf.Tensor) => backend().floats(tensor).byteOffset;

function overwriteFreeMemory() {
  tf.dispose(Array.from({ length: 100 }, () => tf.fill([16], NaN)));
}

describeEngine('the backend', () => {
  it('reuses the memory of a disposed tensor at once', () => {
    const first = pooled([1, 2, 3]);
    const place = placeOf(first);
    first.dispose();
    expect(tf.tidy(() => placeOf(pooled([4, 5])))).toBe(place);
  });

  it('reads into arrays that outlive the tensor', async () => {
    const x = pooled([1, 2, 3]);
    const [now, later] = [x.dataSync(), x.data()];
    x.dispose();
    overwriteFreeMemory();
    expect([now, await later]).toEqual([Float32Array.of(1, 2, 3), Float32Array.of(1, 2, 3)]);
  });

  it("never writes to or reuses a caller's array", () => {
    const own = Float32Array.of(1, 2, 3);
    tf.tidy(() => {
      const x = tf.tensor(own);
      x.dataSync().fill(9);
      tf.relu(tf.neg(x));
      tf.tensorScatterUpdate(x, tf.tensor2d([[0]], [1, 1], 'int32'), [9]);
    });
    overwriteFreeMemory();
    expect(own).toEqual(Float32Array.of(1, 2, 3));
  });

  it.each<[string, (x: tf.Tensor) => tf.Tensor, number[]]>([
    ['reshape', (x) => tf.reshape(x, [2, 2]), [1, 2, 3, 4]],
    ['clone', (x) => tf.clone(x), [1, 2, 3, 4]],
    ['a sum over no axis', (x) => tf.sum(x, []), [1, 2, 3, 4]],
    ['slice', (x) => tf.slice(x, 1, 2), [2, 3]],
    ['unstack', (x) => tf.unstack(tf.reshape(x, [2, 2]))[1], [3, 4]],
    ['stridedSlice', (x) => tf.stridedSlice(x, [1], [3], [1]), [2, 3]],
    ['complex', (x) => tf.complex(x, x), [1, 1, 2, 2, 3, 3, 4, 4]],
    ['real', (x) => tf.real(tf.complex(x, x)), [1, 2, 3, 4]],
  ])('keeps the result of %s when its input is disposed', (_, op, expected) => {
    const y = tf.tidy(() => op(pooled([1, 2, 3, 4])));
    overwriteFreeMemory();
    expect([...y.dataSync()]).toEqual(expected);
    y.dispose();
  });

  it('keeps a view of pooled integers when they are disposed', () => {
    const y = tf.tidy(() => tf.unstack(tf.cast(tf.tensor([1, 2, 3, 4], [2, 2]), 'int32'))[1]);
    overwriteFreeMemory();
    expect(y.dataSync()).toEqual(Int32Array.of(3, 4));
    y.dispose();
  });

  it('cuts and joins integers whose bits, as floats, would be NaN or subnormal', () => {
    const values = Int32Array.of(0x7f800001, -1, 1, -(2 ** 31), -0x7fffff, 2 ** 31 - 1);
    tf.tidy(() => {
      const x = tf.tensor(values, [2, 3]);
      for (const axis of [0, 1]) expect(tf.concat(tf.split(x, x.shape[axis], axis), axis).dataSync()).toEqual(values);
      expect(tf.slice(x, [0, 0], [1, 1]).dataSync()).toEqual(values.slice(0, 1));
    });
  });

  it('reshapes and clones without a copy', () => {
    tf.tidy(() => {
      const x = pooled([1, 2, 3, 4]);
      expect(tf.reshape(tf.clone(x), [2, 2]).dataId).toBe(x.dataId);
    });
  });

  it('keeps the value of a variable', () => {
    const variable = tf.tidy(() => tf.variable(pooled([1, 2])));
    tf.tidy(() => variable.assign(tf.mul(variable, 2)));
    overwriteFreeMemory();
    expect(variable.arraySync()).toEqual([2, 4]);
    variable.dispose();
  });

  it('lets tensors move to another backend and back', async () => {
    const x = pooled([1, 2]);
    await tf.setBackend('cpu');
    const doubled = tf.add(x, x);
    await engine.activate();
    overwriteFreeMemory();
    expect(tf.tidy(() => tf.add(tf.slice(x, 0), doubled).arraySync())).toEqual([3, 6]);
    tf.dispose([x, doubled]);
  });

  it('loses no memory when a kernel fails', () => {
    const nextPlace = () => tf.tidy(() => placeOf(tf.fill([1000], 0)));
    const before = [nextPlace(), backend().numDataIds()];
    const call = () =>
      tf.engine().runKernel('OnecycleScaledAdd', { x: tf.zeros([1000]), y: tf.zeros([999]) }, { a: 1, b: 1 });
    expect(() => tf.tidy(call)).toThrow('scaledAdd: y must have 1000 elements, but has 999');
    expect([nextPlace(), backend().numDataIds()]).toEqual(before);
  });
});
