import type { HostArray } from '@onecycle/core';
import type { Dimensions } from '../image/geometry.js';

/** The two old positions around the centre of each new one, and how much the second counts. */
function neighbours(oldLength: number, length: number): { first: number; second: number; share: number }[] {
  return Array.from({ length }, (_, position) => {
    const centre = Math.max(0, ((position + 0.5) * oldLength) / length - 0.5);
    const first = Math.floor(centre);
    return { first, second: Math.min(first + 1, oldLength - 1), share: centre - first };
  });
}

/** The likeliest class of each pixel at another size. The probabilities are interpolated, so outlines have no steps. */
export function maskAtSize({ mask, probs }: { mask: HostArray; probs: HostArray }, size: Dimensions): HostArray {
  const [height, width, nClasses] = probs.shape;
  const [ids, chances] = [mask.data, probs.data];
  const columns = neighbours(width, size.width);
  const data = new Int32Array(size.height * size.width);
  let to = 0;
  for (const row of neighbours(height, size.height)) {
    const [top, bottom] = [row.first * width, row.second * width];
    for (const { first, second, share } of columns) {
      const a = top + first,
        b = top + second,
        c = bottom + first,
        d = bottom + second;
      let likeliest = ids[a];
      // A class that leads at all four corners leads between them, which spares all but the outlines this loop.
      if (ids[b] !== likeliest || ids[c] !== likeliest || ids[d] !== likeliest) {
        for (let id = 0, best = -Infinity; id < nClasses; id++) {
          const upper = chances[a * nClasses + id] * (1 - share) + chances[b * nClasses + id] * share;
          const lower = chances[c * nClasses + id] * (1 - share) + chances[d * nClasses + id] * share;
          const chance = upper * (1 - row.share) + lower * row.share;
          if (chance > best) [best, likeliest] = [chance, id];
        }
      }
      data[to++] = likeliest;
    }
  }
  return { data, shape: [size.height, size.width] };
}
