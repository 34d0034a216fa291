import { packed } from './mask-file.js';

/** Black for what is usually the background, and then Okabe and Ito's colour-blind-safe set. */
const FIRST = [0x000000, 0xe69f00, 0x0072b2, 0x009e73, 0xcc79a7, 0xf0e442, 0x56b4e9, 0xd55e00];
const LEVELS = [0, 45, 90, 130, 170, 215, 255];
export const PALETTE_SIZE = 256;

/** Weighs the channels roughly as the eye does. */
function distance(a: number, b: number): number {
  const [red, green, blue] = [16, 8, 0].map((shift) => ((a >> shift) & 255) - ((b >> shift) & 255));
  return 3 * red ** 2 + 4 * green ** 2 + 2 * blue ** 2;
}

/** Each further colour is the one that is farthest from all before it. */
function distinctColors(): number[] {
  const candidates = LEVELS.flatMap((red) => LEVELS.flatMap((green) => LEVELS.map((blue) => packed(red, green, blue))));
  let gaps = candidates.map(() => Infinity);
  return Array.from({ length: PALETTE_SIZE }, (_, place) => {
    const color = FIRST.at(place) ?? candidates[gaps.indexOf(Math.max(...gaps))];
    gaps = gaps.map((gap, at) => Math.min(gap, distance(candidates[at], color)));
    return color;
  });
}

let colors: number[] | undefined;

/** The colour of a class, as `0xrrggbb`: the same in every picture, report and file. */
export const colorOf = (id: number): number => (colors ??= distinctColors())[id % PALETTE_SIZE];
