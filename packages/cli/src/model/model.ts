import { loadLearner, type Predictor } from '@onecycle/core';
import type { GenerateOptions, LanguagePredictor, TextInput } from '@onecycle/text';
import { findPlugins, pluginsAt } from '../plugins/find-plugins.js';
import { type Answer, answerOf } from './answer.js';
import { type Intake, intakeOf } from './intake.js';

export const DEFAULT_WORDS = 20;

export type Outcome = { readonly answer: Answer } | { readonly error: unknown };

/** Gives an input for the model, or throws why there is none. */
export type Read = () => unknown;

/** An export, with what `predict` and `serve` need to know of it. */
export class Model {
  readonly intake: Intake;
  readonly generates: boolean;
  readonly #predictor: Predictor;

  constructor(predictor: Predictor) {
    this.#predictor = predictor;
    this.intake = intakeOf(predictor.preprocessing);
    this.generates = this.intake.kind === 'text' && this.intake.generates;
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
    return this.generates ? 1 : { image: 16, text: 16, row: 512 }[this.intake.kind];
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
      const { name } = this.#predictor.preprocessing.target;
      return (await this.#predict(inputs, options)).map((prediction) => ({ answer: answerOf(prediction, name) }));
    } catch (error) {
      if (inputs.length === 1) return [{ error }];
    }
    // A batch fails as a whole, so its items are tried alone.
    const outcomes: Outcome[] = [];
    for (const input of inputs) outcomes.push(...(await this.#answer([input], options)));
    return outcomes;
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
