import { platform } from '#platform';
import {
  type HostArray,
  inIsolation,
  OnecycleError,
  rowOf,
  type Tensor,
  tf,
  tidy,
  toHostArray,
  toTensor,
} from '@onecycle/core';
import { alias } from '@onecycle/ops';
import type { LanguageModel } from '../models/language-model.js';

const PROMPT_CHUNK = 128;
/** Bounds the memory of rows × words. */
const ROWS_DECODED_AT_ONCE = 64;

/**
 * A language model's place in some texts. It holds the recurrent state itself, so a word costs one step however long the
 * text is, and neither training nor another reader of the same model can disturb it.
 */
export class Reader {
  readonly #model: LanguageModel;
  readonly #signal: AbortSignal | undefined;
  #state: Tensor[] = [];
  /** `[rows, 1, width]`, after the last word read. */
  #features: Tensor | undefined;

  constructor(model: LanguageModel, signal?: AbortSignal) {
    this.#model = model;
    this.#signal = signal;
  }

  /** Starts again, with one text. */
  async begin(ids: Int32Array): Promise<void> {
    this.dispose();
    for (let from = 0; from < ids.length; from += PROMPT_CHUNK) {
      const data = ids.slice(from, from + PROMPT_CHUNK);
      await this.#read({ data, shape: [1, data.length] });
    }
  }

  /** Goes on with one word for each row. Row `i` continues the text that was row `parents[i]`. */
  append(words: readonly number[], parents?: readonly number[]): Promise<void> {
    return this.#read({ data: Int32Array.from(words), shape: [words.length, 1] }, parents);
  }

  /** What `choose` makes of each row's probabilities for the next word. It may change them. */
  mapNext<Choice>(choose: (probs: Float32Array, row: number) => Choice): Choice[] {
    const features = this.#features as Tensor;
    const choices: Choice[] = [];
    for (let first = 0; first < features.shape[0]; first += ROWS_DECODED_AT_ONCE) {
      const count = Math.min(ROWS_DECODED_AT_ONCE, features.shape[0] - first);
      const decode = (): Tensor => this.#model.decoder.call(tf.slice(features, first, count));
      const probs = tidy(() => toHostArray(tf.softmax(inIsolation(this.#model.decoder, decode))));
      if (Number.isNaN(probs.data[0]))
        throw new OnecycleError('BAD_DATA', "The model's output is NaN: training diverged. Lower the learning rate.");
      for (let row = 0; row < count; row++) choices.push(choose(rowOf(probs, row).data as Float32Array, first + row));
    }
    return choices;
  }

  dispose(): void {
    tf.dispose([this.#state, this.#features ?? []]);
    this.#state = [];
    this.#features = undefined;
  }

  async #read(ids: HostArray, parents?: readonly number[]): Promise<void> {
    await platform.yieldToEventLoop();
    this.#signal?.throwIfAborted();
    const { encoder } = this.#model;
    const carried = encoder.carriedState();
    const [features, ...state] = tidy(() =>
      inIsolation(encoder, () => {
        this.#state.forEach((rows, at) => carried[at].assign(parents ? tf.gather(rows, [...parents]) : rows));
        const last = tf.slice(encoder.call(toTensor(ids)), [0, ids.shape[1] - 1, 0]);
        return [last, ...carried.map(({ value }) => value)].map((tensor) => tf.keep(alias(tensor)));
      }),
    );
    this.dispose();
    this.#features = features;
    this.#state = state;
  }
}
