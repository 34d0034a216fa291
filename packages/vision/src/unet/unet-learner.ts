import {
  check,
  type DataLoaders,
  type Learner,
  LEARNER_OPTIONS,
  OnecycleError,
  pick,
  Sequential,
} from '@onecycle/core';
import type { VisionArchitecture } from '../models/architecture.js';
import {
  BODY_OPTIONS,
  type BodyOptions,
  inputChannelsOf,
  checkArguments,
  learnerOf,
  startingBody,
} from '../on-body.js';
import { measureEncoder } from './encoder-shape.js';
import { Unet, UNET_OPTIONS, type UnetOptions } from './unet.js';

export interface UnetLearnerOptions extends BodyOptions, UnetOptions {}

/**
 * A learner of a U-Net whose encoder is an architecture's body, for images of any size and number of channels.
 * Its model is a `Sequential` of `normalize` (where needed) and `unet`; the decoder is the last parameter group.
 */
export async function unetLearner<Input, Prediction>(
  dls: DataLoaders<Input, Prediction>,
  arch: VisionArchitecture,
  options: UnetLearnerOptions = {},
): Promise<Learner<Input, Prediction, Sequential>> {
  check.options('unetLearner', options, [...BODY_OPTIONS, ...UNET_OPTIONS, ...LEARNER_OPTIONS]);
  checkArguments('unetLearner', dls, arch, options);
  const { target } = dls.preprocessing;
  if (!target.follow && options.nOut === undefined) {
    const found = `unetLearner gives an answer for each pixel, but the target is a ${target.name}.`;
    throw new OnecycleError(
      'BAD_OPTION',
      `${found} Use a maskBlock, or visionLearner; for a target of your own, pass nOut.`,
    );
  }
  const nIn = await inputChannelsOf('unetLearner', dls);
  const start = await startingBody(arch, nIn, options);
  const encoder = start.body;
  if (!(encoder instanceof Sequential))
    throw new OnecycleError(
      'BAD_OPTION',
      `A U-Net reads its body's layers, so that of ${arch.name} must be a Sequential.`,
    );
  const config = { ...measureEncoder(encoder, nIn), ...pick(options, UNET_OPTIONS), nOut: options.nOut ?? dls.nOut };
  return learnerOf(dls, start, { unet: new Unet(encoder, config) }, options);
}
