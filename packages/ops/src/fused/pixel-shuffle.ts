import * as tf from '@tensorflow/tfjs-core';
import { differentiable } from '../autodiff/recording.js';
import { badOption, checkFloats, checkImages, checkShapes, lastAxisSize, type Size, toPair } from '../checks.js';
import type { Pair } from '../contract.js';
import { shapeOf } from '../shape.js';
import { embedding, embeddingGrad } from './embedding.js';
import { fusedKernel } from './kernel.js';
import { asRows } from './rows.js';
import { imageSize } from './windows.js';

/** The options of `pixelShuffle`. */
export interface PixelShuffleOptions {
  /** Defaults to 2. At 1, the op only resizes. */
  readonly scale?: number;
  /** Resizes the result by nearest neighbour. Defaults to the size of `skip`, or else to `scale` times that of x. */
  readonly size?: Size;
  readonly relu?: boolean;
  /** `[n, height, width, any]`, whose channels follow the result's own as they are. */
  readonly skip?: tf.Tensor;
}

/** Spreads x `[n, h, w, c · scale²]` out to `[n, h · scale, w · scale, c]`; with its options, a U-Net's whole step up. */
export function pixelShuffle(x: tf.Tensor, options: PixelShuffleOptions = {}): tf.Tensor {
  const { scale = 2, relu = false, skip } = options;
  const op = 'pixelShuffle';
  checkFloats(op, { x, skip });
  checkImages(op, x);
  const [n, height, width, depth] = shapeOf(x);
  if (!Number.isInteger(scale) || scale < 1 || depth % scale ** 2 !== 0)
    throw badOption(op, 'scale', scale, `a positive integer whose square divides the ${depth} channels of x`);
  const natural: Pair = skip?.rank === 4 ? imageSize(skip) : [height * scale, width * scale];
  const size = toPair(op, 'size', options.size ?? natural, 1);
  if (skip) checkShapes(op, { skip }, [n, ...size, lastAxisSize(op, 'skip', skip, 'channels')], 'like the result');

  const channels = depth / scale ** 2;
  const [y] = shuffleKernel({ x, skip }, { scale, size, relu });
  return differentiable(op, y, {
    inputs: { x, skip },
    save: { y },
    gradient: (dy, { y }) => ({
      x: () => shuffleGrad({ y, dy }, { scale, relu, channels, inputSize: [height, width] })[0],
      skip: () => tf.slice(dy, [0, 0, 0, channels]),
    }),
  });
}

// With each pixel's channels regrouped by their place in its square, a pixel of the result is one row of the input.

const shuffleKernel = fusedKernel('PixelShuffle', ({ x, skip }, { scale, size, relu }) => {
  const squares = tf.reshape(x, [-1, shapeOf(x)[3] / scale ** 2, scale ** 2]);
  const rows = asRows(tf.transpose(squares, [0, 2, 1]));
  const spread = embedding(rows, sourceRows(x.shape[0], imageSize(x), scale, size));
  const own = relu ? tf.relu(spread) : spread;
  return [skip ? tf.concat([own, skip], 3) : own];
});

const shuffleGrad = fusedKernel('PixelShuffleGrad', ({ y, dy }, { scale, relu, channels, inputSize }) => {
  const [n] = dy.shape;
  const own = tf.slice(relu ? tf.mul(dy, tf.step(y)) : dy, 0, [-1, -1, -1, channels]);
  const ids = sourceRows(n, inputSize, scale, imageSize(dy));
  const [rows] = embeddingGrad({ ids, dy: own }, { rows: n * inputSize[0] * inputSize[1] * scale ** 2, padIndex: -1 });
  const squares = tf.transpose(tf.reshape(rows, [-1, scale ** 2, channels]), [0, 2, 1]);
  return [tf.reshape(squares, [n, ...inputSize, channels * scale ** 2])];
});

/** The row that each pixel of the result is, as `[n, ...size]`. */
function sourceRows(n: number, [height, width]: Pair, scale: number, [down, across]: Pair): tf.Tensor {
  const rows = new Int32Array(n * down * across).map((_, pixel) => {
    const [image, line] = [Math.floor(pixel / (down * across)), Math.floor(pixel / across) % down];
    const row = Math.floor((line * height * scale) / down);
    const column = Math.floor(((pixel % across) * width * scale) / across);
    const square = (image * height + Math.floor(row / scale)) * width + Math.floor(column / scale);
    return (square * scale + (row % scale)) * scale + (column % scale);
  });
  return tf.tensor(rows, [n, down, across], 'int32');
}
