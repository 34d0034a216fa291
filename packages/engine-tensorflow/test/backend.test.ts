import { engine as cpuEngine } from '@onecycle/engine-cpu';
import * as ops from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { engine } from '../dist/index.js';
import { describeWithBinding } from './support/binding.js';

const noise = (shape: number[]) => tf.randomNormal(shape, 0, 1, 'float32', 1);
const valuesOf = (tensor: tf.Tensor) => Array.from(tensor.dataSync());
const hypers = { lr: 0.1, mom: 0.9, sqrMom: 0.99, eps: 1e-5, wd: 0, step: 1 };

/** Counts the copies from TensorFlow to JavaScript. */
function watchReads() {
  const backend = tf.backend();
  const { binding } = backend;
  const read = vi.fn(binding.tensorDataSync);
  backend.binding = Object.create(binding, { tensorDataSync: { value: read } });
  onTestFinished(() => void (backend.binding = binding));
  return read;
}

/** A step that uses every fused kernel. Returns the loss. */
function trainingStep() {
  const [images, filter, scale, offset, weight] = [[2, 8, 8, 3], [3, 3, 3, 4], [4], [4], [5, 4]].map(noise);
  const sources = [images, filter, scale, offset, weight];
  return ops.withTape((tape) => {
    const features = ops.conv2d(ops.warp(images, tf.eye(3, 3, [2])), filter, { stride: 2, padding: 1 });
    const { y, mean, variance } = ops.batchNorm(features, { scale, offset, relu: true });
    const again = ops.fixedBatchNorm(features, { scale, offset, mean, variance, residual: y });
    const pooled = ops.adaptiveAvgPool2d(ops.maxPool2d(again, { size: 3, stride: 2, padding: 1 }), 1);
    const embedded = ops.embedding(weight, tf.tensor([4, 1], [2], 'int32'), { padIndex: 1 });
    const logits = ops.linear(ops.dropout(tf.add(tf.reshape(pooled, [2, 4]), embedded), { p: 0.25, seed: 1 }), weight);
    const loss = tf.mean(ops.crossEntropy(logits, tf.tensor([3, -100], [2], 'int32'), { smoothing: 0.1 }));
    tape.gradients(loss, sources).forEach((grad, index) => {
      ops.adamStep(
        { param: sources[index], grad, avg: ops.scaledAdd(0.5, grad, 0.5, grad), sqrAvg: tf.square(grad) },
        hypers,
      );
    });
    return loss;
  });
}

describeWithBinding('the TensorFlow backend', () => {
  beforeEach(async () => {
    await engine.activate();
    tf.engine().startScope();
  });
  afterEach(() => tf.engine().endScope());

  it('reads back nothing in a step but the loss that is asked for', () => {
    const read = watchReads();
    const loss = trainingStep();
    expect(read).toHaveBeenCalledTimes(0);
    expect(valuesOf(loss)[0]).toBeGreaterThan(0);
    expect(read).toHaveBeenCalledTimes(1);
  });

  it("frees TensorFlow's own handles after a step, and after an error", () => {
    const before = tf.backend().getNumOfTFTensors();
    tf.tidy(() => void trainingStep());
    const stray = () => ops.crossEntropy(noise([1, 3]), tf.cast(tf.add([1], 2), 'int32'));
    expect(() => tf.tidy(stray)).toThrow(expect.objectContaining({ code: 'TARGET_OUT_OF_RANGE' }));
    expect(tf.backend().getNumOfTFTensors()).toBe(before);
  });

  it("leaves the inputs of Adam's step as they were, also those of an earlier step", () => {
    const grad = noise([100]);
    const first = { param: noise([100]), avg: tf.zeros([100]), sqrAvg: tf.zeros([100]) };
    const firstValues = Object.values(first).map(valuesOf);
    const second = ops.adamStep({ ...first, grad }, hypers);
    const secondValues = Object.values(second).map(valuesOf);
    const third = ops.adamStep({ ...second, grad }, { ...hypers, step: 2 });
    expect(valuesOf(third.param)).not.toEqual(secondValues[0]);
    expect([first, second].map((state) => Object.values(state).map(valuesOf))).toEqual([firstValues, secondValues]);
  });

  it("draws the CPU engine's dropout mask, for seeds and thresholds beyond int32", async () => {
    const masks = () =>
      [0.1, 0.9].map((p) => valuesOf(tf.sign(ops.dropout(tf.ones([70_000]), { p, seed: 0xfedcba98 }))));
    const ours = masks();
    await cpuEngine.activate();
    expect(ours).toEqual(masks());
  });

  it('takes over the tensors of another engine, and gives them back', async () => {
    await cpuEngine.activate();
    const x = tf.add([1, 2, 3], 1);
    await engine.activate();
    const y = ops.scaledAdd(2, x, 1, x);
    await cpuEngine.activate();
    expect(valuesOf(tf.add(x, y))).toEqual([8, 12, 16]);
  });

  it('normalizes a batch of one value to its offset', () => {
    const { y, variance } = ops.batchNorm(tf.tensor([[3]]), { scale: tf.ones([1]), offset: tf.fill([1], 0.5) });
    expect([y, variance].map(valuesOf)).toEqual([[0.5], [0]]);
  });

  it('casts the inputs of argMax, argMin and exp', () => {
    const flags = tf.tensor([false, true]);
    expect([tf.argMax(flags), tf.argMin(flags), tf.exp(tf.zeros([1], 'int32'))].map(valuesOf)).toEqual([[1], [0], [1]]);
  });
});
