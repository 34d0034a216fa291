import { engine } from '@onecycle/engine-wasm';
import { conv2d, linear, withTape } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { beforeAll, expect, it } from 'vitest';

beforeAll(() => engine.activate());

const counting = (...shape) => tf.reshape(tf.range(0, tf.util.sizeFromShape(shape)), shape);

it('fuses a product with its bias and activation', () => {
  const y = tf.fused.matMul({ a: counting(1, 2), b: counting(2, 2), bias: tf.tensor([-5, 1]), activation: 'relu' });
  expect(y.arraySync()).toEqual([[0, 4]]);
});

it('leaves no tensor behind in a kernel that falls through to JavaScript', () => {
  const x = counting(1, 2, 2, 1);
  const before = tf.memory().numTensors;
  tf.dispose([tf.image.resizeBilinear(x, [3, 3]), tf.topk(x), tf.step(x), tf.sigmoid(x), tf.cumsum(x)]);
  expect(tf.memory().numTensors).toBe(before);
});

it('slices along several axes at once', () => {
  expect([...tf.slice(counting(3, 3, 2), [1, 1, 0], [2, 2, 2]).dataSync()]).toEqual([8, 9, 10, 11, 14, 15, 16, 17]);
  expect([...tf.slice(counting(3, 3, 2), [0, 1, 1], [2, 2, 1]).dataSync()]).toEqual([3, 5, 9, 11]);
});

it('passes a few rows through a wide layer', () => {
  const [x, weight] = [counting(2, 3), counting(37, 3)];
  expect(linear(x, weight).arraySync()).toEqual(tf.matMul(x, tf.transpose(weight)).arraySync());
});

it('sums segments, for which the stock backend has no kernel', () => {
  expect(tf.unsortedSegmentSum(counting(4), [1, 0, 1, 1], 2).arraySync()).toEqual([1, 5]);
});

it('sees new weights in a variable, though XNNPACK caches what it has packed', () => {
  const [x, weight] = [tf.ones([1, 1, 1, 1]), tf.variable(tf.fill([1, 1, 1, 1], 2))];
  const outputs = () => [conv2d(x, weight), linear(x, tf.reshape(weight, [1, 1]))].map((y) => y.dataSync()[0]);
  expect(outputs()).toEqual([2, 2]);
  weight.assign(tf.fill([1, 1, 1, 1], 3));
  expect(outputs()).toEqual([3, 3]);
});

it('lets a NaN through a convolution', () => {
  expect([...conv2d(tf.fill([1, 3, 3, 2], NaN), tf.ones([3, 3, 2, 2])).dataSync()]).toEqual([NaN, NaN]);
});

it("adds up a convolution's gradients over several slabs of windows", () => {
  const [x, filter] = [tf.ones([3, 21, 21, 1]), tf.ones([3, 3, 1, 1])];
  const [dx, dFilter] = withTape((tape) => tape.gradients(tf.sum(conv2d(x, filter, { padding: 1 })), [x, filter]));
  const [corner, edge, centre] = [3 * 20 * 20, 3 * 20 * 21, 3 * 21 * 21];
  expect([...dFilter.dataSync()]).toEqual([corner, edge, corner, edge, centre, edge, corner, edge, corner]);
  expect(dx.arraySync()).toEqual(conv2d(x, filter, { padding: 1 }).arraySync());
});

it('takes over tensors that another backend made', async () => {
  await tf.setBackend('cpu');
  const widened = tf.cast(tf.tensor([1, 2], [2], 'int32'), 'float32');
  await engine.activate();
  expect(tf.mul(widened, 0.5).arraySync()).toEqual([0.5, 1]);
});
