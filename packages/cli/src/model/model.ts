import { loadLearner, type Predictor } from '@onecycle/core';
import type { GenerateOptions, LanguagePredictor, TextInput } from '@onecycle/text';
import type { MaskPrediction } from '@onecycle/vision';
import { findPlugins, pluginsAt } from '../plugins/find-plugins.js';
import { type Answer, answerOf } from './answer.js';
import { type Intake, intakeOf } from './intake.js';
import { maskAnswerOf } from './mask-answer.js';

export const DEFAULT_WORDS = 20;

export type Outcome = { readonly answer: Answer } | { readonly error: unknown };

/** Gives an input for the model, or throws why there is none. */
export type Read = () => unknown;

/** An export, with what `predict` and `serve` need to know of it. */
export class Model {
  readonly intake: Intake;
  readonly generates: boolean;
  readonly givesMasks: boolean;
  readonly #predictor: Predictor;

  constructor(predictor: Predictor) {
    this.#predictor = predictor;
    this.intake = intakeOf(predictor.preprocessing);
    this.generates = this.intake.kind === 'text' && this.intake.generates;
    this.givesMasks = predictor.preprocessing.target.kind === 'mask';
  }

  /** `extraPlugins` are the values of `--plugin`. */
  static async open(path: string, extraPlugins: readonly string[] = []): Promise<Model> {
    const plugins = (await Promise.all(extraPlugins.map(pluginsAt))).flat();
    return new Model(await loadLearner(path, { plugins, findPlugins: (names) => findPlugins(names, path) }));
  }

  /** The classes, in the order of `probs`. */
  get vocab(): readonly string[] {
    return this.generates ? [] : this.#predictor.vocab;
  }

  get batchSize(): number {
    return this.generates || this.givesMasks ? 1 : { image: 16, text: 16, row: 512 }[this.intake.kind];
  }

  /** An outcome for each item, in order. A bad item spoils no other. */
  async answerAll(items: readonly Read[], options: GenerateOptions = {}): Promise<Outcome[]> {
    const outcomes: Outcome[] = [];
    const inputs = new Map<number, unknown>();
    items.forEach((read, place) => {
      try {
        inputs.set(place, read());
      } catch (error) {
        outcomes[place] = { error };
      }
    });
    const answered = await this.#answer([...inputs.values()], options);
    [...inputs.keys()].forEach((place, index) => (outcomes[place] = answered[index]));
    return outcomes;
  }

  async #answer(inputs: readonly unknown[], options: GenerateOptions): Promise<Outcome[]> {
    try {
      const predictions = await this.#predict(inputs, options);
      return await Promise.all(predictions.map(async (prediction) => ({ answer: await this.#answerOf(prediction) })));
    } catch (error) {
      if (inputs.length === 1) return [{ error }];
    }
    // A batch fails as a whole, so its items are tried alone.
    const outcomes: Outcome[] = [];
    for (const input of inputs) outcomes.push(...(await this.#answer([input], options)));
    return outcomes;
  }

  async #answerOf(prediction: unknown): Promise<Answer> {
    const { target } = this.#predictor.preprocessing;
    const view = this.givesMasks ? target.show?.((prediction as MaskPrediction).mask) : undefined;
    return view?.kind === 'mask' ? maskAnswerOf(view.ids, view.classes) : answerOf(prediction, target.kind);
  }

  #predict(inputs: readonly unknown[], options: GenerateOptions): Promise<unknown[]> {
    if (!this.generates) return this.#predictor.predictAll(inputs, { bs: this.batchSize });
    const nWords = options.nWords ?? DEFAULT_WORDS;
    return (this.#predictor as Pick<LanguagePredictor, 'predictAll'>).predictAll(inputs as TextInput[], {
      ...options,
      nWords,
    });
  }
}
