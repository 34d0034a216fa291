import { check, type DataLoaders, OnecycleError, pick, slice } from '@onecycle/core';
import { factsOf } from '../data/text-facts.js';
import type { TextInput } from '../data/text-codec.js';
import type { TextArchitecture } from '../models/architecture.js';
import {
  CLASSIFIER_OPTIONS,
  getTextClassifier,
  type TextClassifier,
  type TextClassifierOptions,
} from '../models/text-classifier.js';
import { findPretrained, PRETRAINED_OPTIONS, type PretrainedOptions } from '../weights/pretrained.js';
import {
  learnerOptions,
  startFrom,
  TEXT_LEARNER_OPTIONS,
  TextLearner,
  type TextLearnerOptions,
} from './text-learner.js';

export interface TextClassifierLearnerOptions<Config>
  extends TextLearnerOptions<TextClassifier>, TextClassifierOptions<Config>, PretrainedOptions {
  /** By default, as many outputs as the target block needs. */
  readonly nOut?: number | undefined;
}

/** A learner of a text's class, classes or quantity. Its groups are the embedding, each layer of the encoder, and the head. */
export async function textClassifierLearner<Prediction, Config extends object>(
  dls: DataLoaders<TextInput, Prediction>,
  arch: TextArchitecture<Config>,
  options: TextClassifierLearnerOptions<NoInfer<Config>> = {},
): Promise<TextLearner<Prediction, TextClassifier>> {
  check.options('textClassifierLearner', options, [
    'nOut',
    ...CLASSIFIER_OPTIONS,
    ...PRETRAINED_OPTIONS,
    ...TEXT_LEARNER_OPTIONS,
  ]);
  const facts = factsOf(dls);
  if (facts.isLm) throw new OnecycleError('BAD_OPTION', 'A classifier needs labelled loaders. Make them without isLm.');
  const { nOut = dls.nOut, dropMult = 0.5, seqLen = facts.seqLen, yRange } = options;
  if (yRange && dls.vocab.length > 0) {
    const fix = 'Leave it out, or pass { yBlock: regressionBlock() } to the loaders.';
    throw new OnecycleError('BAD_OPTION', `yRange bounds a quantity, and the target is classes. ${fix}`);
  }
  const { vocab } = facts.codec;
  const model = getTextClassifier(arch, vocab.words.length, nOut, {
    ...pick(options, CLASSIFIER_OPTIONS),
    dropMult,
    seqLen,
    padId: options.padId ?? vocab.padId,
  });
  const start = await findPretrained(arch, options, facts.codec);
  // A new head has far more to learn than the layers that an architecture's own rate is for.
  const lr = arch.training?.lr && slice(10 * arch.training.lr);
  const learn = new TextLearner(dls, model, learnerOptions(options, { ...arch.training, lr }));
  await startFrom(start, learn);
  return learn;
}
