import {
  type BlockData,
  check,
  crossEntropyLoss,
  type HostArray,
  OnecycleError,
  pick,
  recipeOf,
  type TargetBlock,
} from '@onecycle/core';
import { visionPart } from '../identity.js';
import type { Image } from '../image/image.js';
import { Coding, CODING_OPTIONS, type CodingOptions } from './coding.js';
import type { Mask, MaskSource } from './mask.js';
import { hexOf } from './mask-file.js';
import { openMask } from './mask-io.js';
import { MaskPredictor } from './mask-predictor.js';
import { colorOf } from './palette.js';

/** What `predict` gives for an image, when the target is a mask. */
export interface MaskPrediction {
  /** The class of each pixel, by its place in `codes`: `[height, width]`, at the size of the upright input image. */
  readonly mask: HostArray;
  /** `[height, width, classes]` over the whole image, at the scale at which the model saw it. */
  readonly probs: HostArray;
}

export interface MaskBlockOptions extends CodingOptions {
  /**
   * The most pixels that `predict` runs the model on, which bounds its memory. An export remembers it.
   * By default 1024 × 1024, or those of the largest mask in the data if that is more.
   */
  readonly maxModelPixels?: number | undefined;
}

export const MASK_BLOCK_OPTIONS = [...CODING_OPTIONS, 'maxModelPixels'] as const;
const MODEL_PIXELS = 1024 * 1024;
const MASKS_AT_ONCE = 4;

/** A target that is a class for each pixel of an image. It goes through the same geometry as the image. */
export function maskBlock(options: MaskBlockOptions = {}): TargetBlock<MaskSource, MaskPrediction> {
  check.options('maskBlock', options, MASK_BLOCK_OPTIONS);
  const maxModelPixels = check.integer('maxModelPixels', options.maxModelPixels ?? MODEL_PIXELS);
  const given = options.codes === undefined ? undefined : new Coding(options);
  const coding = (): Coding => {
    if (given) return given;
    throw new OnecycleError('BAD_OPTION', "Masks need the names of their classes, as in { codes: ['sky', 'road'] }.");
  };
  const block: TargetBlock<MaskSource, MaskPrediction, Mask> = {
    name: 'maskBlock',
    kind: 'mask',
    recipe: recipeOf(maskBlockPart, { ...pick(options, CODING_OPTIONS), codes: given?.codes, maxModelPixels }),
    vocab: given?.codes,
    nOut: given?.codes.length,
    loss: crossEntropyLoss(),
    async setup(data) {
      const largest = await checkAll(data, coding());
      if (options.maxModelPixels !== undefined || largest <= maxModelPixels) return block;
      return maskBlock({ ...options, maxModelPixels: largest }) as typeof block;
    },
    encode: (source) => openMask(source, coding()),
    follow: (mask, image) => mask.following(image as Image),
    toArray: ({ classes: { data, height, width } }) => ({ data, shape: [height, width] }),
    show: (ids) => ({
      kind: 'mask',
      ids,
      classes: coding().codes.map((name, id) => ({ name, color: hexOf(colorOf(id)) })),
    }),
    decode({ activations, decoded }) {
      const { length } = coding().codes;
      if (activations.shape.length === 3 && activations.shape[2] === length && decoded.shape.length === 2)
        return { mask: decoded, probs: activations };
      const needed = `A mask needs a score for each of its ${length} classes at each pixel, and a loss over classes`;
      throw new OnecycleError('BAD_SHAPE', `${needed}. Use unetLearner, with a loss such as crossEntropyLoss().`);
    },
    predictor: (...parts) => new MaskPredictor(maxModelPixels, ...parts),
  };
  return block;
}

/**
 * Reads every mask once, so that a bad one stops nothing that has run for an hour. The first in order is reported.
 * It gives the pixels of the largest.
 */
async function checkAll(data: BlockData<MaskSource>, coding: Coding): Promise<number> {
  let largest = 0;
  for (const set of ['train', 'valid'] as const) {
    for (let start = 0; start < data[set].length; start += MASKS_AT_ONCE) {
      const some = data[set].slice(start, start + MASKS_AT_ONCE);
      const outcomes = await Promise.allSettled(some.map((source) => openMask(source, coding)));
      for (const [at, outcome] of outcomes.entries()) {
        if (outcome.status === 'rejected') {
          const cause = outcome.reason as Error;
          throw new OnecycleError('BAD_LABEL', `${data.describe(set, start + at)}: ${cause.message}`, { cause });
        }
        largest = Math.max(largest, outcome.value.classes.data.length);
      }
    }
  }
  return largest;
}

export const maskBlockPart = visionPart('maskBlock', (config: MaskBlockOptions): TargetBlock => maskBlock(config));
