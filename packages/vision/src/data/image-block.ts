import { type Block, OnecycleError, recipeOf } from '@onecycle/core';
import { visionPart } from '../identity.js';
import { type ImageOptions, imageSettings } from '../image/color.js';
import { Image, type ImageSource } from '../image/image.js';

/** A few batches of camera photos that nobody resized would fill the memory before any error could say so. */
const MOST_PIXELS_FOR_A_MODEL = 2048 * 2048;

/** An input that is an image: `[height, width, channels]` floats from 0 to 1. */
export function imageBlock(options: ImageOptions = {}): Block<ImageSource, Image> {
  const settings = imageSettings('imageBlock', options);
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
