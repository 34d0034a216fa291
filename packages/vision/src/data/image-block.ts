import { platform } from '#platform';
import { type Block, check, OnecycleError, pick, recipeOf } from '@onecycle/core';
import { visionPart } from '../identity.js';
import { ImageCache } from '../image/cache.js';
import { IMAGE_OPTIONS, type ImageOptions, type ImageSettings, imageSettings } from '../image/color.js';
import { Image, imageOf, type ImageSource } from '../image/image.js';

export interface ImageBlockOptions extends ImageOptions {
  /** The most memory, in MB, that keeps the data set's files decoded and resized between epochs; by default 256. */
  readonly cacheMb?: number | undefined;
}

export const IMAGE_BLOCK_OPTIONS = [...IMAGE_OPTIONS, 'cacheMb'] as const;

/** A few batches of camera photos that nobody resized would fill the memory before any error could say so. */
const MOST_PIXELS_FOR_A_MODEL = 2048 * 2048;

/** An input that is an image: `[height, width, channels]` floats from 0 to 1. */
export function imageBlock(options: ImageBlockOptions = {}): Block<ImageSource, Image> {
  check.options('imageBlock', options, IMAGE_BLOCK_OPTIONS);
  const settings = imageSettings('imageBlock', pick(options, IMAGE_OPTIONS));
  const cacheBytes = check.number('cacheMb', options.cacheMb ?? 256, { min: 0 }) * 2 ** 20;
  return {
    ...uncachedBlock(settings),
    setup({ train, valid }) {
      // Only the data set's own files, as one that is predicted seldom comes again.
      const [cache, own] = [new ImageCache(cacheBytes), new Set([...train, ...valid])];
      const open = async (source: ImageSource): Promise<ImageSource> =>
        typeof source === 'string' && cacheBytes > 0 && own.has(source)
          ? imageOf(await platform.openPicture(source, settings, cache))
          : source;
      return { ...imageBlock(options), encode: async (source) => Image.open(await open(source), settings) };
    },
  };
}

function uncachedBlock(settings: ImageSettings): Block<ImageSource, Image> {
  return {
    name: 'imageBlock',
    recipe: recipeOf(imageBlockPart, settings),
    encode: (source) => Image.open(source, settings),
    toArray(image) {
      if (!(image instanceof Image)) {
        throw new OnecycleError(
          'BAD_DATA',
          'The last item transform must return an Image. Image.fromArray makes one of pixels.',
        );
      }
      if (image.width * image.height <= MOST_PIXELS_FOR_A_MODEL) return image.toArray();
      const found = `The image is ${image.width}×${image.height}, and a model takes 2048×2048 at most.`;
      throw new OnecycleError('BAD_SHAPE', `${found} Add a resize, as in { itemTfms: [resize(224)] }.`);
    },
    show: (pixels) => ({ kind: 'image', pixels }),
  };
}

export const imageBlockPart = visionPart('imageBlock', (config: ImageOptions): Block<ImageSource> =>
  imageBlock(config),
);
