import { check, recipeOf, type Size, type Transform } from '@onecycle/core';
import { visionPart } from '../identity.js';
import { fittedInto, placedIn, toDimensions } from '../image/geometry.js';
import { Image } from '../image/image.js';
import { pad, PAD_MODES, type PadMode } from '../image/pad.js';
import { afterPad, traced } from '../image/trace.js';

export interface ResizeOptions {
  /** What to do about another aspect ratio: cut the excess off (the default), fill the gap, or stretch. */
  readonly method?: 'crop' | 'pad' | 'squish';
  /** What fills the gap with `pad`; by default `reflection`. */
  readonly padMode?: PadMode;
}

/** Brings an image to a square, or to `[height, width]`. Crops and padding fall at random in training, and evenly otherwise. */
export function resize(size: Size, options: ResizeOptions = {}): Transform<Image> {
  check.options('resize', options, ['method', 'padMode']);
  const target = toDimensions('The size of resize', size);
  const method = check.oneOf('method of resize', options.method ?? 'crop', ['crop', 'pad', 'squish']);
  const padMode = check.oneOf('padMode of resize', options.padMode ?? 'reflection', PAD_MODES);
  return {
    name: 'resize',
    level: 'item',
    recipe: recipeOf(resizePart, { size, method, padMode }),
    async encode(image, { training, random }) {
      if (method === 'squish') return image.resize(size);
      const [across, down] = training ? [random.uniform(), random.uniform()] : [0.5, 0.5];
      if (method === 'crop') return image.crop(placedIn(image, fittedInto(image, target), across, down)).resize(size);
      const inner = placedIn(target, fittedInto(target, image), across, down);
      const fitted = image.resize([inner.height, inner.width]);
      const padded = Image.fromArray(pad(await fitted.toArray(), target, inner, padMode));
      return traced(padded, afterPad(fitted, inner, padMode));
    },
  };
}

export const resizePart = visionPart('resize', ({ size, ...options }: ResizeOptions & { size: Size }): Transform =>
  resize(size, options),
);
