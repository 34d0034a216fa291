import { type HostArray, OnecycleError } from '@onecycle/core';
import { PAD_ID } from '../tokens/vocab.js';

/** Texts of any lengths as `[n, longest]`, each padded at its end. */
export function padded(texts: readonly HostArray[], padId = PAD_ID): HostArray {
  const width = texts.reduce((longest, { data }) => Math.max(longest, data.length), 1);
  const data = new Int32Array(texts.length * width).fill(padId);
  texts.forEach((text, row) => data.set(text.data, row * width));
  return { data, shape: [texts.length, width] };
}

/** The length of each text of a padded batch, which is at least 1. */
export function lengthsIn({ data, shape }: HostArray, padId: number): number[] {
  if (shape.length !== 2 || data.length === 0)
    throw new OnecycleError('BAD_SHAPE', `Texts are ids of the shape [n, steps], but these are [${shape.join(', ')}].`);
  const [count, width] = shape;
  return Array.from({ length: count }, (_, row) => {
    let length = width;
    while (length > 1 && data[row * width + length - 1] === padId) length--;
    return length;
  });
}
