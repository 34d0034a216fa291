import { type BatchTransform, check, type HostArray, OnecycleError, recipeOf, type Tensor, tf } from '@onecycle/core';
import { visionPart } from '../identity.js';

/** The mean and the standard deviation of each channel, on values from 0 to 1. */
export interface ImageStats {
  readonly mean: readonly number[];
  readonly std: readonly number[];
}

/** Those of ImageNet's red, green and blue. */
export const imagenetStats: ImageStats = { mean: [0.485, 0.456, 0.406], std: [0.229, 0.224, 0.225] };

const IMAGES_TO_MEASURE = 256;
/** After augmentation, which expects values from 0 to 1. */
const LATE = 99;

export function checkStats({ mean, std }: ImageStats): ImageStats {
  check.integer('The length of std, which must be that of mean,', check.list('std', std).length, {
    min: check.list('mean', mean).length,
    max: mean.length,
  });
  return {
    mean: mean.map((value) => check.number('Each mean', value)),
    std: std.map((value) => check.number('Each std', value, { above: 0 })),
  };
}

export function standardize(images: Tensor, { mean, std }: ImageStats): Tensor {
  const channels = images.shape[images.rank - 1];
  if (channels === mean.length) return tf.div(tf.sub(images, [...mean]), [...std]);
  const found = `The images have ${channels} channels, but the statistics to normalize them are for ${mean.length}.`;
  throw new OnecycleError('BAD_SHAPE', `${found} Give a value for each channel, or call normalize() to measure them.`);
}

/** `(x - mean) / std` for each channel. With no statistics given, they are measured on the first 256 training images drawn. */
export function normalize(stats?: ImageStats): BatchTransform {
  if (stats === undefined) {
    return {
      name: 'normalize',
      level: 'batch',
      order: LATE,
      setup: async (batches) => normalize(await measure(batches)),
      encode() {
        throw new OnecycleError(
          'BAD_OPTION',
          'normalize() measures its statistics in a dataBlock. Elsewhere, give it { mean, std }.',
        );
      },
    };
  }
  const checked = checkStats(stats);
  return {
    name: 'normalize',
    level: 'batch',
    order: LATE,
    recipe: recipeOf(normalizePart, checked),
    encode: ({ x, y }) => ({ x: standardize(x, checked), y }),
    decode: ({ x, y }) => ({ x: tf.add(tf.mul(x, [...checked.std]), [...checked.mean]), y }),
  };
}

async function measure(batches: AsyncIterable<HostArray>): Promise<ImageStats> {
  const sums: number[] = [];
  const squares: number[] = [];
  let [images, pixels] = [0, 0];
  for await (const { data, shape } of batches) {
    const channels = shape[shape.length - 1];
    for (let channel = 0; channel < channels; channel++) {
      let [sum, square] = [sums.at(channel) ?? 0, squares.at(channel) ?? 0];
      for (let index = channel; index < data.length; index += channels) {
        sum += data[index];
        square += data[index] ** 2;
      }
      [sums[channel], squares[channel]] = [sum, square];
    }
    pixels += data.length / channels;
    if ((images += shape[0]) >= IMAGES_TO_MEASURE) break;
  }
  const mean = sums.map((sum) => sum / pixels);
  const spreads = squares.map((square, channel) => Math.sqrt(Math.max(0, square / pixels - mean[channel] ** 2)));
  // A channel that never varies, such as an opaque alpha, would blow up any later difference.
  return { mean, std: spreads.map((spread) => (spread > 1e-5 ? spread : 1)) };
}

export const normalizePart = visionPart('normalize', (stats: ImageStats): BatchTransform => normalize(stats));
