import type { Box, Dimensions } from '../image/geometry.js';

/**
 * A 3×3 matrix, row by row. It takes a position in the output to the position in the input that is read for it, with
 * both running from -1 to 1, across and then down.
 */
export type Matrix = readonly number[];

export const IDENTITY: Matrix = [1, 0, 0, 0, 1, 0, 0, 0, 1];

export function product(...matrices: Matrix[]): Matrix {
  return matrices.reduce(
    (a, b) =>
      IDENTITY.map((_, index) => {
        const [row, column] = [index - (index % 3), index % 3];
        return a[row] * b[column] + a[row + 1] * b[column + 3] + a[row + 2] * b[column + 6];
      }),
    IDENTITY,
  );
}

/** One of the eight symmetries of a square. Bit 0 mirrors across, bit 1 mirrors down, and bit 2 swaps the axes. */
export function dihedral(symmetry: number): Matrix {
  const [across, down] = [symmetry & 1 ? -1 : 1, symmetry & 2 ? -1 : 1];
  return symmetry & 4 ? [0, across, 0, down, 0, 0, 0, 0, 1] : [across, 0, 0, 0, down, 0, 0, 0, 1];
}

export function rotation(degrees: number): Matrix {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return [cos, sin, 0, -sin, cos, 0, 0, 0, 1];
}

/** Enlarges about a point, given as shares of the width and the height. */
export function zoom(factor: number, across: number, down: number): Matrix {
  const scale = 1 / factor;
  return [scale, 0, (1 - scale) * (2 * across - 1), 0, scale, (1 - scale) * (2 * down - 1), 0, 0, 1];
}

/** Makes a turn rigid on an image that is not square, whose two axes have different units. */
export function inPixelSpace([a, b, c, d, ...rest]: Matrix, { width, height }: Dimensions): Matrix {
  return [a, (b * height) / width, c, (d * width) / height, ...rest];
}

/** The view from off centre that moves each corner `(u, v)` to `(u - y·u·v, v - x·u·v)`. */
export function perspective(x: number, y: number): Matrix {
  const diagonal = 1 - x * x - y * y;
  const [skew, across, down] = [2 * x * y, -x * (1 + y * y - x * x), -y * (1 + x * x - y * y)];
  return [diagonal, skew, across, skew, diagonal, down, across, down, diagonal];
}

/** Reads only a box, from the centre of its first pixel to that of its last. */
export function cropTo(box: Box, image: Dimensions): Matrix {
  const axis = (start: number, length: number, whole: number): number[] =>
    whole === 1 ? [1, 0] : [(length - 1) / (whole - 1), (2 * start + length - 1) / (whole - 1) - 1];
  const [[scaleX, shiftX], [scaleY, shiftY]] = [
    axis(box.left, box.width, image.width),
    axis(box.top, box.height, image.height),
  ];
  return [scaleX, 0, shiftX, 0, scaleY, shiftY, 0, 0, 1];
}
