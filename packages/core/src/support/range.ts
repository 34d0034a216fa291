/** `[0, 1, …, length - 1]`. */
export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

/** Consecutive runs of `size` values; the last may be shorter. */
export function chunked<T>(values: readonly T[], size: number): T[][] {
  return range(Math.ceil(values.length / size)).map((chunk) => values.slice(chunk * size, (chunk + 1) * size));
}

/** 1 at each of the indices, and 0 elsewhere: a set that takes a byte an item. */
export function marked(length: number, indices: Iterable<number>): Uint8Array {
  const marks = new Uint8Array(length);
  for (const index of indices) marks[index] = 1;
  return marks;
}
