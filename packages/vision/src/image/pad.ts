import type { HostArray } from '@onecycle/core';
import type { Dimensions } from './geometry.js';

export const PAD_MODES = ['reflection', 'border', 'zeros'] as const;

/** What lies beyond an image's edge: its mirror image, its edge pixels, or black. */
export type PadMode = (typeof PAD_MODES)[number];

/** The position that `position` shows, or -1 for none. */
export function sourceOf(position: number, length: number, mode: PadMode): number {
  if (position >= 0 && position < length) return position;
  if (mode === 'zeros') return -1;
  if (mode === 'border' || length === 1) return position < 0 ? 0 : length - 1;
  const period = 2 * (length - 1);
  const phase = Math.abs(position) % period;
  return phase < length ? phase : period - phase;
}

/** Puts `[height, width, channels]` on a larger canvas, with its corner at `left` and `top`. */
export function pad(
  { data, shape: [height, width, channels] }: HostArray,
  canvas: Dimensions,
  { left, top }: { left: number; top: number },
  mode: PadMode,
): HostArray {
  const padded = new Float32Array(canvas.height * canvas.width * channels);
  const columns = Array.from({ length: canvas.width }, (_, x) => sourceOf(x - left, width, mode));
  for (let y = 0; y < canvas.height; y++) {
    const row = sourceOf(y - top, height, mode);
    if (row < 0) continue;
    columns.forEach((column, x) => {
      if (column < 0) return;
      const [from, to] = [(row * width + column) * channels, (y * canvas.width + x) * channels];
      for (let channel = 0; channel < channels; channel++) padded[to + channel] = data[from + channel];
    });
  }
  return { data: padded, shape: [canvas.height, canvas.width, channels] };
}
