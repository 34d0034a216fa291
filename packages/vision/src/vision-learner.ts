import {
  check,
  DataLoaders,
  Learner,
  LEARNER_OPTIONS,
  type LearnerOptions,
  loadWeights,
  type Module,
  OnecycleError,
  pick,
  quote,
  Sequential,
  tidy,
} from '@onecycle/core';
import type { Architecture } from './models/architecture.js';
import { createHead, HEAD_OPTIONS, type HeadOptions } from './models/head.js';
import { readPretrained, type WeightsOptions } from './models/pretrained.js';
import { Standardize } from './models/standardize.js';

export interface VisionLearnerOptions extends LearnerOptions, HeadOptions, WeightsOptions {
  /** Starts from ImageNet weights, with the body frozen; true by default. */
  readonly pretrained?: boolean;
  /** Normalizes inputs as the pretrained weights expect, unless the loaders have a `normalize`; true by default. */
  readonly normalize?: boolean;
  /** By default, as many outputs as the target block needs. */
  readonly nOut?: number;
  /** Used instead of the usual head. Its input is the body's feature map. */
  readonly customHead?: Module;
}

/**
 * A learner of an architecture's body under a new head, for images with any number of channels.
 * Its model is a `Sequential` of `normalize` (where needed), `body` and `head`; the head is the last parameter group.
 */
export async function visionLearner<Input, Prediction>(
  dls: DataLoaders<Input, Prediction>,
  arch: Architecture,
  options: VisionLearnerOptions = {},
): Promise<Learner<Input, Prediction, Sequential>> {
  check.options('visionLearner', options, [
    'pretrained',
    'weights',
    'normalize',
    'nOut',
    'customHead',
    ...HEAD_OPTIONS,
    ...LEARNER_OPTIONS,
  ]);
  checkArguments(dls, arch, options);
  const { pretrained = true, normalize = true } = options;
  const nIn = await channelsOf(dls);
  const head = options.customHead ?? createHead(arch.nFeatures, options.nOut ?? dls.nOut, pick(options, HEAD_OPTIONS));
  const body = arch.body(nIn);

  const weights = pretrained ? await readPretrained(arch, options, nIn) : undefined;
  if (weights) loadWeights(body, weights.body, { source: weights.source });
  const needsNormalizing = weights && normalize && !dls.train.batchTfms.some(({ name }) => name === 'normalize');
  const model = new Sequential({ ...(needsNormalizing && { normalize: new Standardize(weights.stats) }), body, head });

  const splitter = options.splitter ?? (() => [...arch.split(body), head.parameters()]);
  const learn = new Learner(dls, model, { ...pick(options, LEARNER_OPTIONS), splitter });
  if (pretrained) learn.freeze();
  return learn;
}

function checkArguments(dls: unknown, arch: unknown, { pretrained, weights }: VisionLearnerOptions): void {
  if (!(dls instanceof DataLoaders)) {
    throw new OnecycleError(
      'BAD_OPTION',
      `visionLearner needs DataLoaders, but got ${quote(dls)}. Is an await missing?`,
    );
  }
  if (!(arch as Partial<Architecture> | undefined)?.body) {
    throw new OnecycleError(
      'BAD_OPTION',
      `${quote(arch)} is not an architecture. Import one, such as resnet18, from @onecycle/vision.`,
    );
  }
  if (pretrained === false && weights !== undefined) {
    throw new OnecycleError(
      'BAD_OPTION',
      'With pretrained set to false, weights would be ignored. Leave out one of the two.',
    );
  }
}

async function channelsOf({ train }: DataLoaders<unknown, unknown>): Promise<number> {
  const dl = train.forEvaluation().with({ bs: 1 });
  const batch = await dl.oneBatch();
  const shape = tidy(() => dl.toTensors(batch).x.shape);
  if (shape.length === 4) return shape[3];
  throw new OnecycleError(
    'BAD_SHAPE',
    `visionLearner needs batches of [n, height, width, channels], but these are ${quote(shape)}.`,
  );
}
