import { type Tensor, tf } from '@onecycle/core';
import { avgPool2d } from '@onecycle/ops';

const [DOWN, ACROSS] = [1, 2];

function lineOf(images: Tensor, axis: number, position: number): Tensor {
  return tf.slice(images, [0, 0, 0, 0].with(axis, position), images.shape.with(axis, 1));
}

/** The mean of each 2×2 square. An odd last row or column makes squares of its own, as with PyTorch's `ceil_mode`. */
export function halve(images: Tensor): Tensor {
  const even = [DOWN, ACROSS].reduce(
    (x, axis) => (x.shape[axis] % 2 === 0 ? x : tf.concat([x, lineOf(x, axis, x.shape[axis] - 1)], axis)),
    images,
  );
  return avgPool2d(even, { size: 2 });
}

/** The mean of each pixel and its three neighbours above and to the left, which evens out a chequered pattern. */
export function blur(images: Tensor): Tensor {
  const padded = [DOWN, ACROSS].reduce((x, axis) => tf.concat([lineOf(x, axis, 0), x], axis), images);
  return avgPool2d(padded, { size: 2, stride: 1 });
}
