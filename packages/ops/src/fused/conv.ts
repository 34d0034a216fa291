import * as tf from '@tensorflow/tfjs-core';
import { differentiable } from '../autodiff/recording.js';
import { badOption, checkFloats, checkImages, checkAxes, checkShapes, formatShape, toPair } from '../checks.js';
import type { Size } from '../checks.js';
import type { ConvAttrs, Pair } from '../contract.js';
import { OpError } from '../errors.js';
import { shapeOf } from '../shape.js';
import { fusedKernel } from './kernel.js';
import { sumRows } from './rows.js';
import { checkWindowFits, fold, imageSize, outputSize, unfold } from './windows.js';

/** The options of `conv2d`. The stride, the dilation and the groups default to 1. */
export interface Conv2dOptions {
  /** `[out]`. */
  readonly bias?: tf.Tensor;
  readonly stride?: Size;
  /** Zeros added on both sides of each axis. */
  readonly padding?: Size;
  readonly dilation?: Size;
  readonly groups?: number;
}

/** Convolves x `[n, h, w, in]` with a filter `[kh, kw, in / groups, out]`. */
export function conv2d(x: tf.Tensor, filter: tf.Tensor, options: Conv2dOptions = {}): tf.Tensor {
  const { bias, stride = 1, padding = 0, dilation = 1, groups = 1 } = options;
  const attrs: ConvAttrs = {
    stride: toPair('conv2d', 'stride', stride, 1),
    padding: toPair('conv2d', 'padding', padding, 0),
    dilation: toPair('conv2d', 'dilation', dilation, 1),
    groups,
  };
  checkArguments(x, filter, bias, attrs);
  const [y] = convKernel({ x, filter, bias }, attrs);
  return differentiable('conv2d', y, {
    inputs: { x, filter, bias },
    save: { x, filter },
    gradient: (dy, { x, filter }) => ({
      x: () => convInputGrad({ dy, filter }, { ...attrs, inputSize: imageSize(x) })[0],
      filter: () => convFilterGrad({ x, dy }, { ...attrs, filterSize: filterSize(filter) })[0],
      bias: () => sumRows(dy),
    }),
  });
}

function checkArguments(x: tf.Tensor, filter: tf.Tensor, bias: tf.Tensor | undefined, attrs: ConvAttrs): void {
  checkFloats('conv2d', { x, filter, bias });
  checkImages('conv2d', x);
  checkAxes('conv2d', 'filter', filter, ['height', 'width', 'in / groups', 'out']);
  const { groups } = attrs;
  const [, , inPerGroup, out] = shapeOf(filter);
  if (!Number.isInteger(groups) || groups < 1 || out % groups !== 0) {
    throw badOption('conv2d', 'groups', groups, `a positive integer that divides the filter's ${out} output channels`);
  }
  if (shapeOf(x)[3] !== inPerGroup * groups) {
    throw new OpError(
      'BAD_SHAPE',
      `conv2d: x has shape ${formatShape(x.shape)}, but a filter of shape ${formatShape(filter.shape)} with groups ` +
        `${groups} takes ${inPerGroup * groups} channels. Channels go last in x, and third in the filter.`,
    );
  }
  checkShapes('conv2d', { bias }, [out], 'one value for each output channel');
  checkWindowFits('conv2d', x, { ...attrs, size: filterSize(filter) });
}

// Each group is one matrix product: [windows, taps × in] · [taps × in, out] = [windows, out].

const convKernel = fusedKernel('Conv2d', ({ x, filter, bias }, attrs) => {
  const window = { ...attrs, size: filterSize(filter) };
  const products = tf.matMul(windowsByGroup(x, window), splitGroups(filter, attrs.groups));
  const y = joinGroups(products, [x.shape[0], ...outputSize(imageSize(x), window), shapeOf(filter)[3]]);
  return [bias ? tf.add(y, bias) : y];
});

export const convInputGrad = fusedKernel('Conv2dInputGrad', ({ dy, filter }, attrs) => {
  const { groups, inputSize } = attrs;
  const inPerGroup = shapeOf(filter)[2];
  const products = tf.matMul(splitGroups(dy, groups), splitGroups(filter, groups), false, true);
  const taps = joinGroups(tf.reshape(products, [groups, -1, inPerGroup]), [-1, groups * inPerGroup]);
  return [fold(taps, { ...attrs, size: filterSize(filter) }, [dy.shape[0], ...inputSize, groups * inPerGroup])];
});

export const convFilterGrad = fusedKernel('Conv2dFilterGrad', ({ x, dy }, attrs) => {
  const { groups, filterSize: size } = attrs;
  const products = tf.matMul(windowsByGroup(x, { ...attrs, size }), splitGroups(dy, groups), true, false);
  return [joinGroups(products, [...size, shapeOf(x)[3] / groups, shapeOf(dy)[3]])];
});

export function filterSize(filter: tf.Tensor): Pair {
  const [height, width] = shapeOf(filter);
  return [height, width];
}

/** `[groups, windows, taps × in / groups]`. */
function windowsByGroup(x: tf.Tensor, window: ConvAttrs & { size: Pair }): tf.Tensor {
  const taps = unfold(x, window);
  return tf.reshape(splitGroups(taps, window.groups), [window.groups, taps.shape[0], -1]);
}

/** `[..., channels]` to `[groups, rows, channels / groups]`. */
function splitGroups(x: tf.Tensor, groups: number): tf.Tensor {
  return tf.transpose(tf.reshape(x, [-1, groups, x.shape[x.rank - 1] / groups]), [1, 0, 2]);
}

function joinGroups(x: tf.Tensor, shape: number[]): tf.Tensor {
  return tf.reshape(tf.transpose(x, [1, 0, 2]), shape);
}
