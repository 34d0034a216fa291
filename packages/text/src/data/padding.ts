import type { HostArray } from '@onecycle/core';
import { PAD_ID } from './text-codec.js';

/** Texts of any lengths as `[n, longest]`, each padded at its end. */
export function padded(texts: readonly HostArray[]): HostArray {
  const width = texts.reduce((longest, { data }) => Math.max(longest, data.length), 1);
  const data = new Int32Array(texts.length * width).fill(PAD_ID);
  texts.forEach((text, row) => data.set(text.data, row * width));
  return { data, shape: [texts.length, width] };
}

/** The length of each text of a padded batch, which is at least 1. */
export function lengthsIn({ data, shape: [count, width] }: HostArray): number[] {
  return Array.from({ length: count }, (_, row) => {
    let length = width;
    while (length > 1 && data[row * width + length - 1] === PAD_ID) length--;
    return length;
  });
}
