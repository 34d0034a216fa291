import type { HostArray } from '@onecycle/core';

/** Rows are copied this many at a time, so that each line that is written is written whole. */
const BAND = 16;

/** The rows from `first` up to, but without, `end`, as a view. */
export function someRows({ data, shape: [count, ...rest] }: HostArray, first: number, end = count): HostArray {
  const [size, last] = [data.length / count, Math.min(end, count)];
  return { data: data.subarray(first * size, last * size), shape: [last - first, ...rest] };
}

export function transposed({ data, shape: [rows, columns = 1] }: HostArray): HostArray {
  const turned = new Float32Array(data.length);
  for (let first = 0; first < rows; first += BAND) {
    const end = Math.min(rows, first + BAND);
    for (let column = 0; column < columns; column++)
      for (let row = first; row < end; row++) turned[column * rows + row] = data[row * columns + column];
  }
  return { data: turned, shape: [columns, rows] };
}

export function plusRow({ data, shape }: HostArray, row: HostArray): HostArray {
  return { data: data.map((value, index) => value + row.data[index % row.data.length]), shape };
}
