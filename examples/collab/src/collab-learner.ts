import { check, type DataLoaders, Learner, LEARNER_OPTIONS, type LearnerOptions, OnecycleError } from '@onecycle/core';
import { CollabBlock, type Pair } from './collab-block.js';
import { DotProduct, type DotProductConfig } from './dot-product.js';

export interface CollabLearnerOptions extends LearnerOptions<DotProduct>, Pick<DotProductConfig, 'yRange'> {
  /** By default 50. */
  readonly nFactors?: number | undefined;
}

/** A learner with a `DotProduct` that fits the users and items of these loaders. */
export function collabLearner<Prediction>(
  dls: DataLoaders<Pair, Prediction>,
  options: CollabLearnerOptions = {},
): Learner<Pair, Prediction, DotProduct> {
  check.options('collabLearner', options, ['nFactors', 'yRange', ...LEARNER_OPTIONS]);
  const { nFactors = 50, yRange, ...learnerOptions } = options;

  const { input } = dls.preprocessing;
  if (!(input instanceof CollabBlock)) {
    const fix = 'Make the loaders with collabDataLoaders, or with collabBlock() in a data block.';
    throw new OnecycleError('BAD_OPTION', `collabLearner cannot learn from the inputs of ${input.name}. ${fix}`);
  }
  const model = new DotProduct({ nUsers: input.users.size, nItems: input.items.size, nFactors, yRange });
  return new Learner(dls, model, learnerOptions);
}
