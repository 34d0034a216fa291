import type { HostArray } from '@onecycle/core';
import type { View } from './geometry.js';

interface Taps {
  readonly first: number;
  readonly weights: readonly number[];
}

/** For each output position, the inputs under a triangle that widens when shrinking, so that nothing aliases. */
function tapsAlong(inputLength: number, start: number, span: number, outputLength: number): Taps[] {
  const step = span / outputLength;
  const reach = Math.max(step, 1);
  const [lowest, highest] = [Math.max(0, Math.floor(start)), Math.min(inputLength, Math.ceil(start + span))];
  return Array.from({ length: outputLength }, (_, position) => {
    const centre = start + (position + 0.5) * step;
    const first = Math.max(lowest, Math.round(centre - reach));
    const count = Math.min(highest, Math.round(centre + reach)) - first;
    const weights = Array.from({ length: count }, (_, tap) =>
      Math.max(0, 1 - Math.abs(first + tap + 0.5 - centre) / reach),
    );
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    return { first, weights: weights.map((weight) => weight / total) };
  });
}

/** Resamples the middle axis of `[outer, length, inner]`. */
function resampleAxis(
  data: Float32Array | Int32Array,
  [outer, length, inner]: number[],
  taps: readonly Taps[],
): Float32Array {
  const result = new Float32Array(outer * taps.length * inner);
  let to = 0;
  for (let line = 0; line < outer; line++) {
    for (const { first, weights } of taps) {
      for (let tap = 0; tap < weights.length; tap++) {
        const from = (line * length + first + tap) * inner;
        const weight = weights[tap];
        for (let offset = 0; offset < inner; offset++) result[to + offset] += weight * data[from + offset];
      }
      to += inner;
    }
  }
  return result;
}

/** Renders a view of `[height, width, channels]` with bilinear filtering. */
export function resample({ data, shape: [height, width, channels] }: HostArray, view: View): HostArray {
  const { box } = view;
  const narrowed = resampleAxis(data, [height, width, channels], tapsAlong(width, box.left, box.width, view.width));
  const resized = resampleAxis(
    narrowed,
    [1, height, view.width * channels],
    tapsAlong(height, box.top, box.height, view.height),
  );
  return { data: resized, shape: [view.height, view.width, channels] };
}
