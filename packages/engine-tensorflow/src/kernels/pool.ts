import type { PoolAttrs } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { type Attributes, op } from '../runtime/ops.js';
import { fused, shapeTensor } from './kernel.js';
import { explicitPadding, overImage, paddedShape, withMargin, withoutMargin } from './windows.js';

const pool = fused('Pool2d', ({ x }, attrs) => {
  if (attrs.kind === 'average') return [op('AvgPool', [withMargin(x, attrs.padding)], unpadded(attrs))];
  // `MaxPool` passes over a NaN, which would hide that a model has diverged.
  const hasNaN = op('MaxPool', [tf.cast(tf.isNaN(x), 'float32')], padded(attrs));
  return [op('SelectV2', [tf.cast(hasNaN, 'bool'), tf.scalar(NaN), op('MaxPool', [x], padded(attrs))])];
});

const poolGrad = fused('Pool2dGrad', ({ x, y, dy }, attrs) => {
  if (attrs.kind === 'max') return [op('MaxPoolGrad', [x, y, dy], padded(attrs))];
  const shape = shapeTensor(paddedShape(x.shape, attrs.padding));
  return [withoutMargin(op('AvgPoolGrad', [shape, dy], unpadded(attrs)), attrs.padding)];
});

export const poolKernels = [pool, poolGrad];

function padded({ size, stride, padding }: PoolAttrs): Attributes {
  return { ksize: overImage(size), strides: overImage(stride), ...explicitPadding(padding) };
}

/** `AvgPool` takes no explicit padding, and would not count it. */
function unpadded(attrs: PoolAttrs): Attributes {
  return padded({ ...attrs, padding: [0, 0] });
}
