import type { Random } from '@onecycle/core';
import { type Box, type Dimensions, fittedInto, placedIn } from '../image/geometry.js';

export interface CropRange {
  readonly minScale: number;
  readonly maxScale: number;
  readonly ratio: readonly [lowest: number, highest: number];
}

const ATTEMPTS = 10;

/** A box with a random share of the area and a random aspect ratio; the middle, if none that is drawn fits. */
export function randomCrop(
  image: Dimensions,
  { minScale, maxScale, ratio: [lowest, highest] }: CropRange,
  random: Random,
): Box {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const area = random.uniform(minScale, maxScale) * image.width * image.height;
    const ratio = Math.exp(random.uniform(Math.log(lowest), Math.log(highest)));
    const [width, height] = [area * ratio, area / ratio].map((square) => Math.max(1, Math.round(Math.sqrt(square))));
    if (width > image.width || height > image.height) continue;
    return {
      width,
      height,
      left: random.integer(image.width - width + 1),
      top: random.integer(image.height - height + 1),
    };
  }
  const nearestRatio = Math.min(Math.max(image.width / image.height, lowest), highest);
  return placedIn(image, fittedInto(image, { width: nearestRatio, height: 1 }));
}
