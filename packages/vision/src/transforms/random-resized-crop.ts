import { check, recipeOf, type Size, type Transform } from '@onecycle/core';
import { visionPart } from '../identity.js';
import { placedIn, toDimensions } from '../image/geometry.js';
import type { Image } from '../image/image.js';
import { randomCrop } from './random-crop.js';

export interface RandomResizedCropOptions {
  /** The least share of the image's area; by default 0.08. */
  readonly minScale?: number;
  /** The largest; by default 1. */
  readonly maxScale?: number;
  /** The range of width over height; by default 3/4 to 4/3. */
  readonly ratio?: readonly [lowest: number, highest: number];
  /** How much larger an image is made for validation, before its middle is cut out; by default 0.14. */
  readonly valXtra?: number;
}

/** In training, a random part of the image, resized. Otherwise the middle of the image, after squishing it a little larger. */
export function randomResizedCrop(size: Size, options: RandomResizedCropOptions = {}): Transform<Image> {
  check.options('randomResizedCrop', options, ['minScale', 'maxScale', 'ratio', 'valXtra']);
  const { minScale = 0.08, maxScale = 1, ratio = [3 / 4, 4 / 3], valXtra = 0.14 } = options;
  const target = toDimensions('The size of randomResizedCrop', size);
  check.number('minScale', minScale, { above: 0, max: check.number('maxScale', maxScale, { above: 0, max: 1 }) });
  check.number('The second value of ratio', ratio[1], {
    min: check.number('The first value of ratio', ratio[0], { above: 0 }),
  });
  const margin =
    8 * Math.ceil((Math.max(target.width, target.height) * check.number('valXtra', valXtra, { min: 0, max: 1 })) / 8);
  return {
    name: 'randomResizedCrop',
    level: 'item',
    recipe: recipeOf(randomResizedCropPart, { size, minScale, maxScale, ratio, valXtra }),
    encode(image, { training, random }) {
      if (training) return image.crop(randomCrop(image, { minScale, maxScale, ratio }, random)).resize(size);
      const larger = image.resize([target.height + margin, target.width + margin]);
      return larger.crop(placedIn(larger, target));
    },
  };
}

export const randomResizedCropPart = visionPart(
  'randomResizedCrop',
  ({ size, ...options }: RandomResizedCropOptions & { size: Size }): Transform => randomResizedCrop(size, options),
);
