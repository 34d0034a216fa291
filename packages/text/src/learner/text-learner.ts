import {
  type Callback,
  check,
  clipGradients,
  countOf,
  type DataLoader,
  type DataLoaders,
  type EvaluateOptions,
  Learner,
  LEARNER_OPTIONS,
  type LearnerOptions,
  loadWeights,
  notify,
  OnecycleError,
  pick,
  type Preds,
  quote,
  type Scores,
  type TtaOptions,
  type TtaPreds,
} from '@onecycle/core';
import { factsOf, textVocab } from '../data/text-facts.js';
import type { TextInput } from '../data/text-codec.js';
import { checkWordCount, TextModel } from '../models/text-model.js';
import { readEncoder, writeEncoder } from '../weights/encoder-file.js';
import { loadLanguageModel, loadModelText } from '../weights/fastai-files.js';
import type { Start } from '../weights/pretrained.js';
import { checkFit, noteCuts } from './lengths.js';
import { modelResetter, type RnnRegularizerOptions, rnnRegularizer } from './rnn-callbacks.js';
import { checkReplacement, checkWordsOf } from './same-words.js';

/** What a `TextLearner`, and so each learner of texts, takes. `moms` is 0.8, 0.7 and 0.8 by default. */
export interface TextLearnerOptions<Model extends TextModel = TextModel>
  extends LearnerOptions<Model>, RnnRegularizerOptions {
  /** Scales each batch's gradients down to at most this norm. By default they are left as they are. */
  readonly clip?: number | undefined;
}

export const TEXT_LEARNER_OPTIONS = ['alpha', 'beta', 'clip', ...LEARNER_OPTIONS] as const;

/** The options of a `TextLearner` among a factory's, with defaults for those that are not given. */
export function learnerOptions<Model extends TextModel>(
  options: TextLearnerOptions<Model>,
  defaults: TextLearnerOptions<Model> = {},
): TextLearnerOptions<Model> {
  const given = TEXT_LEARNER_OPTIONS.filter((name) => options[name] !== undefined);
  return { ...defaults, ...pick(options, given) };
}

function clipping(maxNorm: number): Callback {
  check.number('clip', maxNorm, { above: 0 });
  // Late, so that it sees what other callbacks have made of the gradients.
  return { name: 'clip', order: 100, beforeStep: (state) => void (state.grads = clipGradients(state.grads, maxNorm)) };
}

/** A learner that resets and regularizes its recurrent model, and can hand its encoder on. */
export class TextLearner<Prediction = unknown, Model extends TextModel = TextModel> extends Learner<
  TextInput,
  Prediction,
  Model
> {
  constructor(dls: DataLoaders<TextInput, Prediction>, model: Model, options: TextLearnerOptions<Model> = {}) {
    check.options('TextLearner', options, TEXT_LEARNER_OPTIONS);
    checkModel(model, textVocab(dls));
    checkFit(model, dls);
    const { moms = [0.8, 0.7, 0.8], splitter = () => model.parameterGroups(), cbs = [], clip } = options;
    const own = [
      modelResetter(),
      rnnRegularizer(pick(options, ['alpha', 'beta'])),
      clip === undefined ? [] : clipping(clip),
    ];
    super(dls, model, {
      ...pick(options, LEARNER_OPTIONS),
      moms,
      splitter,
      cbs: [...own.flat(), ...check.list('cbs', cbs)],
    });
    noteCuts(model, [dls.train, dls.valid]);
  }

  /** Set it to train on other texts from now on. They must have the same vocabulary. */
  override get dls(): DataLoaders<TextInput, Prediction> {
    return super.dls;
  }

  override set dls(next: DataLoaders<TextInput, Prediction>) {
    checkReplacement(super.dls, next);
    checkFit(this.model, next);
    super.dls = next;
    noteCuts(this.model, [next.train, next.valid]);
  }

  /** The loss and the metrics on a labelled loader, which must have the model's vocabulary. */
  override async validate(options: EvaluateOptions = {}): Promise<Scores> {
    this.#checkLoader(options.dl);
    return super.validate(options);
  }

  /** The answer for every item of a loader, which must have the model's vocabulary. */
  override async getPreds(options: EvaluateOptions = {}): Promise<Preds> {
    this.#checkLoader(options.dl);
    return super.getPreds(options);
  }

  /** Texts have no augmentation of their own. The loader must have the model's vocabulary. */
  override async tta(options: TtaOptions = {}): Promise<TtaPreds> {
    this.#checkLoader(options.dl);
    return super.tta(options);
  }

  /** Writes the encoder, with its vocabulary, for another learner to start from. */
  saveEncoder(path: string): Promise<void> {
    return writeEncoder(path, this.model.encoder, factsOf(this.dls).codec);
  }

  /**
   * Takes a saved encoder, word by word if the vocabularies differ, and freezes all but the last group.
   * A `.pth` file from fastai has no word list, so the loaders must have the vocabulary that it was trained with.
   */
  async loadEncoder(path: string): Promise<this> {
    const { encoder } = this.model;
    if (check.path('The encoder to load', path).endsWith('.pth')) await loadModelText(path, encoder);
    else this.#noteNewWords(await readEncoder(path, encoder, factsOf(this.dls).codec), path);
    this.freezeTo(-1);
    return this;
  }

  /** Takes a language model that fastai saved, word by word, and freezes all but the last group. */
  async loadPretrained(weightsPath: string, wordsPath: string): Promise<this> {
    this.#noteNewWords(await loadLanguageModel([weightsPath, wordsPath], this.model, textVocab(this.dls)), wordsPath);
    this.freezeTo(-1);
    return this;
  }

  #checkLoader(dl: DataLoader | undefined): void {
    checkWordsOf(dl, this.dls);
    if (dl && dl !== this.dls.train && dl !== this.dls.valid) noteCuts(this.model, [dl]);
  }

  #noteNewWords(oldWords: readonly string[], source: string): void {
    const [known, words] = [new Set(oldWords), textVocab(this.dls)];
    const fresh = words.filter((word) => !known.has(word));
    if (fresh.length <= words.length / 2) return;
    const found = `${quote(source)} lacks ${fresh.length.toLocaleString('en-US')} of the ${countOf(words.length, 'word')} of these texts`;
    notify(`${found}, so it will help little. Was it made for this language, and with this tokenizer?`);
  }
}

/** Gives a new learner its pretrained weights, if it is to have any. */
export async function startFrom<Prediction, Model extends TextModel>(
  start: Start | undefined,
  learn: TextLearner<Prediction, Model>,
): Promise<void> {
  if (!start) return;
  if ('files' in start) await learn.loadPretrained(...start.files);
  else loadWeights(learn.model.encoder, start.encoder, { source: start.source });
  learn.freezeTo(-1);
}

function checkModel(model: unknown, words: readonly string[]): void {
  if (!(model instanceof TextModel)) {
    const fix = 'Make one with getLanguageModel or getTextClassifier; any other module trains in a plain Learner.';
    throw new OnecycleError('BAD_OPTION', `A TextLearner needs a TextModel. ${fix}`);
  }
  checkWordCount(model, words);
}
