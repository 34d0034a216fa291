import type { Pair } from '@onecycle/ops';
import { check } from '../support/check.js';

/** One number for both axes, or a height and a width. */
export type Size = number | Pair;

/** Checks a `Size`, and gives its height and its width. Both are whole numbers, by default from 1 up. */
export function toPair(name: string, size: Size, range: { min?: number; max?: number } = {}): Pair {
  const [height, width] = Array.isArray(size) && size.length === 2 ? (size as Pair) : [size, size];
  return [check.integer(name, height, range), check.integer(name, width, range)];
}
