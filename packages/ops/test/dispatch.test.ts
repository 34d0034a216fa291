import { conv2d, fusedKernelName, withTape, type FusedKernelName } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { beforeAll, expect, onTestFinished, vi } from 'vitest';
import { usePlainBackend } from './plain-backend.js';
import { itTidily } from './tensors.js';

beforeAll(usePlainBackend);

/** Gives the backend, for one test, a kernel that answers with sevens. */
function offerKernel(name: FusedKernelName, shape: number[]) {
  const kernelFunc = vi.fn<tf.KernelFunc>(() => tf.fill(shape, 7));
  tf.registerKernel({ kernelName: fusedKernelName(name), backendName: 'cpu', kernelFunc });
  onTestFinished(() => tf.unregisterKernel(fusedKernelName(name), 'cpu'));
  return kernelFunc;
}

const SHAPE = [1, 1, 1, 1];

itTidily("a backend's kernel takes over from the plain definition, with the contract's arguments", () => {
  const [x, filter] = [tf.fill(SHAPE, 2), tf.fill(SHAPE, 3)];
  expect(conv2d(x, filter).dataSync()[0]).toBe(6);

  const kernel = offerKernel('Conv2d', SHAPE);
  expect(conv2d(x, filter, { stride: 2 }).dataSync()[0]).toBe(7);
  const [{ inputs, attrs }] = kernel.mock.calls[0];
  expect(Object.keys(inputs)).toEqual(['x', 'filter']);
  expect(attrs).toEqual({ stride: [2, 2], padding: [0, 0], dilation: [1, 1], groups: 1 });
});

itTidily('a backend may offer one gradient kernel and leave out the other', () => {
  const [x, filter] = [tf.fill(SHAPE, 2), tf.fill(SHAPE, 3)];
  offerKernel('Conv2dFilterGrad', SHAPE);
  const gradients = withTape((tape) => tape.gradients(conv2d(x, filter), [x, filter]));
  expect(gradients.map((gradient) => gradient?.dataSync()[0])).toEqual([3, 7]);
});

itTidily("neither a frozen filter nor the first layer's input costs a kernel", () => {
  const [x, trained, frozen] = [tf.ones(SHAPE), tf.ones(SHAPE), tf.ones(SHAPE)];
  const inputGrad = offerKernel('Conv2dInputGrad', SHAPE);
  const filterGrad = offerKernel('Conv2dFilterGrad', SHAPE);
  withTape((tape) => tape.gradients(conv2d(conv2d(x, trained), frozen), [trained]));
  expect(inputGrad).toHaveBeenCalledTimes(1);
  expect(filterGrad).toHaveBeenCalledTimes(1);
});
