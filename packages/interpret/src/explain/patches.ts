import type { HostArray } from '@onecycle/core';
import { largestSize, range, share, sum } from '../support/numbers.js';
import type { Scorer } from './score.js';

/** The image is cut into this many cells each way. A patch is two by two of them, so patches overlap. */
const CELLS = 7;

/** Each channel's median, which is the background of a digit or an icon. */
function usualColor({ data }: HostArray, channels: number): number[] {
  return range(channels).map((channel) => {
    const levels = data.filter((_, at) => at % channels === channel).sort();
    return levels[levels.length >> 1];
  });
}

/** How far the score falls when each part of an image, `[height, width, channels]`, is hidden: from 0 to 1, by cell. */
export function patchHeat(image: HostArray, score: Scorer, whole: number): HostArray {
  const [height, width, channels = 1] = image.shape;
  const color = usualColor(image, channels);
  const cells = range(CELLS ** 2).map((cell) => ({ row: Math.floor(cell / CELLS), column: cell % CELLS }));
  const patches = cells.filter(({ row, column }) => row < CELLS - 1 && column < CELLS - 1);
  const covers = (patch: (typeof cells)[number], row: number, column: number): boolean =>
    row >= patch.row && row <= patch.row + 1 && column >= patch.column && column <= patch.column + 1;

  const hidden = patches.map((patch) => {
    const data = image.data.map((level, at) => {
      const [y, x] = [Math.floor(at / channels / width), Math.floor(at / channels) % width];
      const isHidden = covers(patch, Math.floor((y * CELLS) / height), Math.floor((x * CELLS) / width));
      return isHidden ? color[at % channels] : level;
    });
    return { data, shape: image.shape };
  });
  const falls = score(hidden).map((left) => whole - left);
  const heat = cells.map(({ row, column }) =>
    Math.max(0, sum(falls.filter((_, at) => covers(patches[at], row, column)))),
  );
  const hottest = largestSize(heat);
  return { data: Float32Array.from(heat, (value) => share(value, hottest)), shape: [CELLS, CELLS] };
}
