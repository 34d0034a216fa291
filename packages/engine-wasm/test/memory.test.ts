import { engine } from '@onecycle/engine-wasm';
import { batchNorm, conv2d, maxPool2d, scaledAdd, withTape } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { beforeAll, expect, it } from 'vitest';

beforeAll(() => engine.activate());

const usage = () => [tf.memory().numTensors, tf.backend().numDataIds(), tf.backend().wasm.HEAPU8.length];

it('keeps the heap and the tensor count flat over training steps', () => {
  const x = tf.randomUniform([4, 8, 8, 128], -1, 1, 'float32', 1);
  const filter = tf.variable(tf.randomUniform([3, 3, 128, 128], -1, 1, 'float32', 2));
  const step = () =>
    tf.tidy(() => {
      const [, gradient] = withTape((tape) => {
        const { y } = batchNorm(conv2d(x, filter), { scale: tf.ones([128]), offset: tf.zeros([128]), relu: true });
        return tape.gradients(tf.mean(maxPool2d(y, { size: 2 })), [x, filter]);
      });
      filter.assign(scaledAdd(1, filter, -0.1, gradient));
    });
  for (let warmUp = 0; warmUp < 5; warmUp++) step();
  const before = usage();
  // Enough steps to outgrow the heap if each left one packed filter behind.
  for (let bytes = 0; bytes < before[2]; bytes += 4 * filter.size) step();
  expect(usage()).toEqual(before);
});

it.each([
  ['one tensor beyond 4 GiB', () => tf.fill([2 ** 15, 2 ** 15 + 1], 1)],
  ['a product that fills the address space', () => tf.matMul(tf.ones([2 ** 15, 1]), tf.ones([1, 2 ** 15 - 16]))],
  ['a convolution that does', () => conv2d(tf.ones([1, 1024, 1024, 1]), tf.ones([1, 1, 1, 1023]))],
])('says that memory ran out for %s, and carries on', (_, exhaust) => {
  const kept = tf.tensor([1, 2, 3]);
  const count = tf.backend().numDataIds();
  expect(() => tf.tidy(exhaust)).toThrow(/wasm engine is out of memory.*smaller batch size/);
  expect(tf.backend().numDataIds()).toBe(count);
  expect(tf.add(kept, 1).arraySync()).toEqual([2, 3, 4]);
});
