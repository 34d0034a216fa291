/**
 * The forward pass is XNNPACK's. The gradients are matrix products over copied windows, a slab at a time, so that the
 * copies take the same memory at any batch size.
 */
import { type ConvAttrs, outputSize, type Pair, windowPixels } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { backend, blank, floats } from '../heap.js';
import { fusedKernel, shapeOf } from './kernel.js';

const WINDOWS_PER_SLAB = 512;

type Window = ConvAttrs & { readonly size: Pair };

const conv = fusedKernel('Conv2d', ({ x, filter, bias }, attrs) => {
  const y = byGroup(attrs.groups, x, filter, (images, weights) => convolve(images, weights, attrs));
  return [bias ? tf.add(y, bias) : y];
});

const convInputGrad = fusedKernel('Conv2dInputGrad', ({ dy, filter }, attrs) => {
  const [height, width, channels] = shapeOf(filter);
  const shape = [dy.shape[0], ...attrs.inputSize, channels];
  const window: Window = { ...attrs, size: [height, width] };
  return [byGroup(attrs.groups, dy, filter, (dOutputs, weights) => inputGradient(dOutputs, weights, shape, window))];
});

const convFilterGrad = fusedKernel('Conv2dFilterGrad', ({ x, dy }, attrs) => {
  const window: Window = { ...attrs, size: attrs.filterSize };
  return [byGroup(attrs.groups, x, dy, (images, dOutputs) => filterGradient(images, dOutputs, window))];
});

export const convKernels = [conv, convInputGrad, convFilterGrad];

/** In images and filters alike, the groups lie along the last axis. */
function byGroup(groups: number, a: tf.Tensor, b: tf.Tensor, op: (a: tf.Tensor, b: tf.Tensor) => tf.Tensor): tf.Tensor {
  if (groups === 1) return op(a, b);
  const partsOfB = tf.split(b, groups, 3);
  const results = tf.split(a, groups, 3).map((part, group) => op(part, partsOfB[group]));
  return tf.concat(results, 3);
}

function convolve(x: tf.Tensor, filter: tf.Tensor, attrs: ConvAttrs): tf.Tensor {
  const [[n, height, width], [filterHeight, filterWidth, , out]] = [shapeOf(x), shapeOf(filter)];
  const [down, across] = outputSize([height, width], { ...attrs, size: [filterHeight, filterWidth] });
  // XNNPACK only warns when it cannot allocate its two copies of the filter, or its pointer to each tap.
  const workspace = 2 * (filter.size / out + 1) * (out + 8) + (down * across + 8) * filterHeight * filterWidth;
  backend().checkRoomFor(4 * (n * down * across * out + workspace));
  const pad = [0, ...attrs.padding, 0].map((side) => [side, side]);
  const options = { strides: attrs.stride, dilations: attrs.dilation, pad, dataFormat: 'NHWC' };
  // Not through tf.conv2d, which refuses a stride together with a dilation.
  return tf.engine().runKernel<tf.Tensor>('Conv2D', { x, filter }, options);
}

function inputGradient(dy: tf.Tensor, filter: tf.Tensor, shape: number[], window: Window): tf.Tensor {
  const weights = tf.transpose(tf.reshape(filter, [-1, shapeOf(filter)[3]]));
  const dx = tf.fill(shape, 0, 'float32');
  forEachSlab(dy, shape, window, (dySlab, pixels) => {
    const taps = tf.matMul(dySlab, weights);
    addToPixels(floats(taps), pixels, shape[3], floats(dx));
  });
  return dx;
}

function filterGradient(x: tf.Tensor, dy: tf.Tensor, window: Window): tf.Tensor {
  const [channels, out] = [shapeOf(x)[3], shapeOf(dy)[3]];
  const fanIn = window.size[0] * window.size[1] * channels;
  const total = tf.fill([out, fanIn], 0, 'float32');
  forEachSlab(dy, x.shape, window, (dySlab, pixels) => {
    const taps = blank([dySlab.shape[0], fanIn]);
    copyFromPixels(floats(x), pixels, channels, floats(taps));
    const sum = tf.add(total, tf.matMul(dySlab, taps, true, false));
    floats(total).set(floats(sum));
  });
  return tf.reshape(tf.transpose(total), [...window.size, channels, out]);
}

/** Visits the rows of dy, `[windows, out]`, together with the pixels that those windows read. */
function forEachSlab(
  dy: tf.Tensor,
  inputShape: number[],
  window: Window,
  visit: (dySlab: tf.Tensor, pixels: Int32Array) => void,
): void {
  const rows = tf.reshape(dy, [-1, shapeOf(dy)[3]]);
  const pixels = windowPixels(inputShape, window);
  const taps = window.size[0] * window.size[1];
  for (let first = 0; first < rows.shape[0]; first += WINDOWS_PER_SLAB) {
    const count = Math.min(WINDOWS_PER_SLAB, rows.shape[0] - first);
    tf.tidy(() => visit(tf.slice(rows, first, count), pixels.subarray(first * taps, (first + count) * taps)));
  }
}

function copyFromPixels(images: Float32Array, pixels: Int32Array, channels: number, taps: Float32Array): void {
  for (let tap = 0; tap < pixels.length; tap++) {
    const [from, to] = [pixels[tap] * channels, tap * channels];
    if (from === images.length) taps.fill(0, to, to + channels);
    else for (let channel = 0; channel < channels; channel++) taps[to + channel] = images[from + channel];
  }
}

function addToPixels(taps: Float32Array, pixels: Int32Array, channels: number, images: Float32Array): void {
  for (let tap = 0; tap < pixels.length; tap++) {
    const [from, to] = [tap * channels, pixels[tap] * channels];
    if (to === images.length) continue;
    for (let channel = 0; channel < channels; channel++) images[to + channel] += taps[from + channel];
  }
}
