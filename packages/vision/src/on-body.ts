// What `visionLearner` and `unetLearner` share: new layers on an architecture's body.
import {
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
import type { VisionArchitecture } from './models/architecture.js';
import { readPretrained, type PretrainedWeightsOptions } from './models/pretrained.js';
import { Standardize } from './models/standardize.js';
import type { ImageStats } from './transforms/normalize.js';

/** What `visionLearner` and `unetLearner` both take. */
export interface BodyOptions extends LearnerOptions, PretrainedWeightsOptions {
  /** Starts from ImageNet weights, with the body frozen; true by default. */
  readonly pretrained?: boolean;
  /** Normalizes inputs as the pretrained weights expect, unless the loaders have a `normalize`; true by default. */
  readonly normalize?: boolean;
  /** By default, as many outputs as the target block needs. */
  readonly nOut?: number;
}

export const BODY_OPTIONS = ['pretrained', 'weights', 'normalize', 'nOut'] as const;

export interface Start {
  readonly arch: VisionArchitecture;
  readonly body: Module;
  /** What its weights were trained with. Absent if they are random. */
  readonly stats: ImageStats | undefined;
}

export async function startingBody(arch: VisionArchitecture, nIn: number, options: BodyOptions): Promise<Start> {
  const { pretrained = true } = options;
  const body = arch.body(nIn);
  const weights = pretrained ? await readPretrained(arch, options, nIn) : undefined;
  if (weights) loadWeights(body, weights.body, { source: weights.source });
  return { arch, body, stats: weights?.stats };
}

/** The body is among or within `layers`. Whatever is not the body's is the last parameter group. */
export function learnerOf<Input, Prediction>(
  dls: DataLoaders<Input, Prediction>,
  { arch, body, stats }: Start,
  layers: Record<string, Module>,
  { normalize = true, ...options }: BodyOptions,
): Learner<Input, Prediction, Sequential> {
  const needsNormalizing = stats && normalize && !dls.train.batchTfms.some(({ name }) => name === 'normalize');
  const model = new Sequential({ ...(needsNormalizing && { normalize: new Standardize(stats) }), ...layers });
  const ofBody = new Set(body.parameters());
  const { splitter = () => [...arch.split(body), model.parameters().filter((each) => !ofBody.has(each))] } = options;
  const learn = new Learner(dls, model, { ...pick(options, LEARNER_OPTIONS), splitter });
  if (stats) learn.freeze();
  return learn;
}

export function checkArguments(owner: string, dls: unknown, arch: unknown, { pretrained, weights }: BodyOptions): void {
  if (!(dls instanceof DataLoaders)) {
    throw new OnecycleError('BAD_OPTION', `${owner} needs DataLoaders, but got ${quote(dls)}. Is an await missing?`);
  }
  if (!(arch as Partial<VisionArchitecture> | undefined)?.body) {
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

export async function inputChannelsOf(owner: string, { train }: DataLoaders<unknown, unknown>): Promise<number> {
  const dl = train.forEvaluation().with({ bs: 1 });
  const batch = await dl.oneBatch();
  const shape = tidy(() => dl.toTensors(batch).x.shape);
  if (shape.length === 4) return shape[3];
  throw new OnecycleError(
    'BAD_SHAPE',
    `${owner} needs batches of [n, height, width, channels], but these are ${quote(shape)}.`,
  );
}
