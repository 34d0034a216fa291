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
import { Coding, MASK_OPTIONS, type MaskOptions } from './coding.js';
import type { Mask, MaskSource } from './mask.js';
import { hexOf } from './mask-file.js';
import { openMask } from './mask-io.js';
import { MaskPredictor } from './mask-predictor.js';
import { colorOf } from './palette.js';

export interface MaskPrediction {
  /** The class of each pixel, by its place in `codes`: `[height, width]`, at the size of the upright input image. */
  readonly mask: HostArray;
  /** `[height, width, classes]` over the whole image, at the scale at which the model saw it. */
  readonly probs: HostArray;
}

const MASKS_AT_ONCE = 4;

/** A target that is a class for each pixel of an image. It goes through the same geometry as the image. */
export function maskBlock(options: MaskOptions = {}): TargetBlock<MaskSource, MaskPrediction> {
  check.options('maskBlock', options, MASK_OPTIONS);
  const given = options.codes === undefined ? undefined : new Coding(options);
  const coding = (): Coding => {
    if (given) return given;
    throw new OnecycleError('BAD_OPTION', "Masks need the names of their classes, as in { codes: ['sky', 'road'] }.");
  };
  const block: TargetBlock<MaskSource, MaskPrediction, Mask> = {
    name: 'maskBlock',
    recipe: recipeOf(maskBlockPart, { ...pick(options, MASK_OPTIONS), codes: given?.codes }),
    vocab: given?.codes,
    nOut: given?.codes.length,
    loss: crossEntropyLoss(),
    async setup(data) {
      await checkAll(data, coding());
      return block;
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
    predictor: (...parts) => new MaskPredictor(...parts),
  };
  return block;
}

/** Reads every mask once, so that a bad one stops nothing that has run for an hour. The first in order is reported. */
async function checkAll(data: BlockData<MaskSource>, coding: Coding): Promise<void> {
  for (const set of ['train', 'valid'] as const) {
    for (let start = 0; start < data[set].length; start += MASKS_AT_ONCE) {
      const some = data[set].slice(start, start + MASKS_AT_ONCE);
      const outcomes = await Promise.allSettled(some.map((source) => openMask(source, coding)));
      outcomes.forEach((outcome, at) => {
        if (outcome.status === 'fulfilled') return;
        const cause = outcome.reason as Error;
        throw new OnecycleError('BAD_LABEL', `${data.describe(set, start + at)}: ${cause.message}`, { cause });
      });
    }
  }
}

export const maskBlockPart = visionPart('maskBlock', (config: MaskOptions): TargetBlock => maskBlock(config));
