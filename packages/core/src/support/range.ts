/** `[0, 1, …, length - 1]`. */
export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

/** Consecutive runs of `size` values; the last may be shorter. */
export function chunked<T>(values: readonly T[], size: number): T[][] {
  return range(Math.ceil(values.length / size)).map((chunk) => values.slice(chunk * size, (chunk + 1) * size));
}
