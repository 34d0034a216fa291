import { type BatchTransform, check, type Random, tf, toHostArray, toTensor } from '@onecycle/core';
import type { Box, Dimensions } from '../image/geometry.js';
import { dimensionsOf } from './geometry.js';

export interface RandomErasingOptions {
  /** The probability for each image; by default 0.5. */
  readonly p?: number;
  /** The least share of the area to erase; by default 0. */
  readonly sl?: number;
  /** The largest; by default 0.3. */
  readonly sh?: number;
  /** The least ratio of a box's short side to its long one; by default 0.3. */
  readonly minAspect?: number;
  /** The most boxes in an image, which share the area; by default 1. */
  readonly maxCount?: number;
}

/** After `normalize`, so that it measures the images and not the noise. */
const LAST = 100;

function drawBoxes(image: Dimensions, settings: Required<RandomErasingOptions>, random: Random): Box[] {
  const { p, sl, sh, minAspect, maxCount } = settings;
  const count = random.chance(p) ? 1 + random.integer(maxCount) : 0;
  return Array.from({ length: count }, () => {
    const area = (random.uniform(sl, sh) * image.width * image.height) / count;
    const aspect = minAspect ** random.uniform(-1, 1);
    const width = Math.min(image.width, Math.round(Math.sqrt(area / aspect)));
    const height = Math.min(image.height, Math.round(Math.sqrt(area * aspect)));
    const [left, top] = [random.integer(image.width - width + 1), random.integer(image.height - height + 1)];
    return { left, top, width, height };
  });
}

/** Fills random boxes of training images with noise that has the batch's own mean and spread in each channel. */
export function randomErasing(options: RandomErasingOptions = {}): BatchTransform {
  check.options('randomErasing', options, ['p', 'sl', 'sh', 'minAspect', 'maxCount']);
  const { p = 0.5, sl = 0, sh = 0.3, minAspect = 0.3, maxCount = 1 } = options;
  const settings = {
    p: check.number('p of randomErasing', p, { min: 0, max: 1 }),
    sh: check.number('sh', sh, { min: 0, max: 1 }),
    sl: check.number('sl', sl, { min: 0, max: sh }),
    minAspect: check.number('minAspect', minAspect, { above: 0, max: 1 }),
    maxCount: check.integer('maxCount', maxCount, { max: 1000 }),
  };
  return {
    name: 'randomErasing',
    level: 'batch',
    only: 'train',
    order: LAST,
    encode({ x, y }, { random }) {
      const size = dimensionsOf('randomErasing', x);
      const { mean, variance } = tf.moments(x, [0, 1, 2]);
      const [means, spreads] = [mean.dataSync(), tf.sqrt(variance).dataSync()];
      const [data, channels] = [Float32Array.from(toHostArray(x).data), means.length];
      for (let image = 0; image < x.shape[0]; image++) {
        for (const { left, top, width, height } of drawBoxes(size, settings, random)) {
          for (let row = top; row < top + height; row++) {
            const start = ((image * size.height + row) * size.width + left) * channels;
            for (let at = 0; at < width * channels; at++)
              data[start + at] = random.normal(means[at % channels], spreads[at % channels]);
          }
        }
      }
      return { x: toTensor({ data, shape: x.shape }), y };
    },
  };
}
