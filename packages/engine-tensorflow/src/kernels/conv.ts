/** On the CPU, TensorFlow's gradients take neither groups nor dilation, so both are reduced to a plain convolution. */
import type { ConvAttrs, Pair } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { type Attributes, op } from '../runtime/ops.js';
import { fused, shapeTensor, sizesOf } from './kernel.js';
import { explicitPadding, overImage, paddedShape, withMargin, withoutMargin } from './windows.js';

const conv = fused('Conv2d', ({ x, filter, bias }, { stride, padding, dilation, groups }) => {
  const y = byGroup(groups, x, dilated(filter, dilation), (images, taps) =>
    op('Conv2D', [images, taps], { strides: overImage(stride), ...explicitPadding(padding) }),
  );
  return [bias ? op('BiasAdd', [y, bias]) : y];
});

const inputGrad = fused('Conv2dInputGrad', ({ dy, filter }, attrs) => {
  const { window, margin } = gradientWindow(span(filter.shape, attrs.dilation), attrs);
  const dPadded = byGroup(attrs.groups, dy, dilated(filter, attrs.dilation), (slope, taps) => {
    const shape = paddedShape([dy.shape[0], ...attrs.inputSize, sizesOf(taps)[2]], margin);
    return op('Conv2DBackpropInput', [shapeTensor(shape), taps, slope], window);
  });
  return [withoutMargin(dPadded, margin)];
});

const filterGrad = fused('Conv2dFilterGrad', ({ x, dy }, attrs) => {
  const { filterSize, dilation, groups } = attrs;
  const size = span(filterSize, dilation);
  const { window, margin } = gradientWindow(size, attrs);
  const dDilated = byGroup(groups, withMargin(x, margin), dy, (images, slope) =>
    op('Conv2DBackpropFilter', [images, shapeTensor([...size, sizesOf(images)[3], sizesOf(slope)[3]]), slope], window),
  );
  return [isDense(dilation) ? dDilated : tf.stridedSlice(dDilated, [0, 0, 0, 0], dDilated.shape, [...dilation, 1, 1])];
});

export const convKernels = [conv, inputGrad, filterGrad];

/**
 * `SAME` where it means the same, and otherwise a margin of real zeros. Given explicit padding, the gradients leave
 * oneDNN for kernels that take up to ten times as long.
 */
function gradientWindow(size: number[], { stride, padding }: ConvAttrs): { window: Attributes; margin: Pair } {
  const isSame = padding.every((side, axis) => stride[axis] === 1 && 2 * side + 1 === size[axis]);
  return {
    window: { strides: overImage(stride), padding: isSame ? 'SAME' : 'VALID' },
    margin: isSame ? [0, 0] : padding,
  };
}

/** Runs on each group of the last axes of both tensors, and joins the results. */
function byGroup(
  groups: number,
  a: tf.Tensor,
  b: tf.Tensor,
  run: (a: tf.Tensor, b: tf.Tensor) => tf.Tensor,
): tf.Tensor {
  if (groups === 1) return run(a, b);
  const partsOfB = tf.split(b, groups, 3);
  return tf.concat(
    tf.split(a, groups, 3).map((part, group) => run(part, partsOfB[group])),
    3,
  );
}

const isDense = (dilation: Pair): boolean => dilation.every((step) => step === 1);
const span = (size: readonly number[], dilation: Pair): number[] =>
  dilation.map((step, axis) => (size[axis] - 1) * step + 1);

/** The filter with zeros between its taps. */
function dilated(filter: tf.Tensor, dilation: Pair): tf.Tensor {
  if (isDense(dilation)) return filter;
  const [height, width, nIn, nOut] = sizesOf(filter);
  const [down, across] = dilation;
  const gaps = [0, down - 1, 0, across - 1, 0].map((gap): [number, number] => [0, gap]);
  const spread = tf.pad(tf.reshape(filter, [height, 1, width, 1, nIn * nOut]), gaps);
  return tf.slice(tf.reshape(spread, [height * down, width * across, nIn, nOut]), 0, [
    ...span(filter.shape, dilation),
    nIn,
    nOut,
  ]);
}
