import {
  check,
  type DataLoaders,
  type EvaluateOptions,
  OnecycleError,
  pick,
  type PredictAllOptions,
  type Parameter,
  type Preds,
} from '@onecycle/core';
import { LmDataLoader } from '../data/lm-loader.js';
import { factsOf } from '../data/text-facts.js';
import type { TextInput } from '../data/text-codec.js';
import { type BeamSearchResult, type Generation, LanguagePredictor } from '../generation/language-predictor.js';
import type { BeamSearchOptions, GenerateOptions } from '../generation/options.js';
import type { TextArchitecture } from '../models/architecture.js';
import { getLanguageModel, type LanguageModel, type LanguageModelOptions } from '../models/language-model.js';
import { findPretrained, PRETRAINED_OPTIONS, type PretrainedOptions } from '../weights/pretrained.js';
import {
  learnerOptions,
  startFrom,
  TEXT_LEARNER_OPTIONS,
  TextLearner,
  type TextLearnerOptions,
} from './text-learner.js';

/** The learner of a language model, which goes on with a text. */
export class LMLearner extends TextLearner<Generation, LanguageModel> {
  /** What `export` writes, which has `beamSearch` too. */
  override get predictor(): LanguagePredictor {
    const predictor = super.predictor;
    if (predictor instanceof LanguagePredictor) return predictor;
    throw new OnecycleError('BAD_OPTION', 'A language model needs loaders that are made with { isLm: true }.');
  }

  /** Draws the next words, one by one. */
  override predict(text: TextInput, options?: GenerateOptions): Promise<Generation> {
    return this.predictor.predict(text, options);
  }

  /** `predict` for each text in turn. */
  override predictAll(
    texts: readonly TextInput[],
    options?: GenerateOptions & PredictAllOptions,
  ): Promise<Generation[]> {
    return this.predictor.predictAll(texts, options);
  }

  /** Looks for the likeliest next words. */
  beamSearch(text: TextInput, options?: BeamSearchOptions): Promise<BeamSearchResult> {
    return this.predictor.beamSearch(text, options);
  }

  /** A row is `seqLen` tokens of a stream; past a stream's end, the target is -100. Mind the memory: tokens × words. */
  override getPreds({ dl = this.dls.valid, ...options }: EvaluateOptions = {}): Promise<Preds> {
    return super.getPreds({ ...options, dl: dl instanceof LmDataLoader ? dl.withLastPadded() : dl });
  }
}

/** The options of `languageModelLearner`. */
export type LanguageModelLearnerOptions<Config> = TextLearnerOptions<LanguageModel> &
  LanguageModelOptions<Config> &
  PretrainedOptions;

/** A model that comes with its tokenizer has no new words to learn, so its last layer is what trains first. */
function wordsFirst(model: LanguageModel): Parameter[][] {
  const groups = model.parameterGroups();
  return [...groups.slice(-1), ...groups.slice(0, -1)];
}

/** A learner of the next word. */
export async function languageModelLearner<Config extends object>(
  dls: DataLoaders<TextInput, Generation>,
  arch: TextArchitecture<Config>,
  options: LanguageModelLearnerOptions<NoInfer<Config>> = {},
): Promise<LMLearner> {
  check.options('languageModelLearner', options, [
    'config',
    'dropMult',
    ...PRETRAINED_OPTIONS,
    ...TEXT_LEARNER_OPTIONS,
  ]);
  const { codec, isLm } = factsOf(dls);
  if (!isLm) throw new OnecycleError('BAD_OPTION', 'A language model needs loaders that are made with { isLm: true }.');
  const model = getLanguageModel(arch, codec.vocab.words.length, pick(options, ['config', 'dropMult']));
  const defaults = { ...arch.training, ...(arch.tokenizer && { splitter: wordsFirst }) };
  const learn = new LMLearner(dls, model, learnerOptions(options, defaults));
  await startFrom(await findPretrained(arch, options, codec), learn);
  return learn;
}
