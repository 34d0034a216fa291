import {
  check,
  type DataLoaders,
  type Learner,
  LEARNER_OPTIONS,
  type Module,
  OnecycleError,
  pick,
  type Sequential,
} from '@onecycle/core';
import type { VisionArchitecture } from './models/architecture.js';
import { createHead, HEAD_OPTIONS, type HeadOptions } from './models/head.js';
import { BODY_OPTIONS, type BodyOptions, inputChannelsOf, checkArguments, learnerOf, startingBody } from './on-body.js';

export interface VisionLearnerOptions extends BodyOptions, HeadOptions {
  /** Used instead of the usual head. Its input is the body's feature map. */
  readonly customHead?: Module;
}

/**
 * A learner of an architecture's body under a new head, for images with any number of channels.
 * Its model is a `Sequential` of `normalize` (where needed), `body` and `head`; the head is the last parameter group.
 */
export async function visionLearner<Input, Prediction>(
  dls: DataLoaders<Input, Prediction>,
  arch: VisionArchitecture,
  options: VisionLearnerOptions = {},
): Promise<Learner<Input, Prediction, Sequential>> {
  check.options('visionLearner', options, [...BODY_OPTIONS, 'customHead', ...HEAD_OPTIONS, ...LEARNER_OPTIONS]);
  checkArguments('visionLearner', dls, arch, options);
  if (dls.preprocessing.target.follow && !options.customHead)
    throw new OnecycleError('BAD_OPTION', 'visionLearner gives one answer for an image. For masks, use unetLearner.');
  const nIn = await inputChannelsOf('visionLearner', dls);
  const head = options.customHead ?? createHead(arch.nFeatures, options.nOut ?? dls.nOut, pick(options, HEAD_OPTIONS));
  const start = await startingBody(arch, nIn, options);
  return learnerOf(dls, start, { body: start.body, head }, options);
}
