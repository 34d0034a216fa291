import { platform } from '#platform';
import {
  type HostArray,
  inIsolation,
  OnecycleError,
  rowOf,
  type StateTensor,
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
 * A language model's place in some texts. It holds the recurrent state or the cache of keys and values itself, so a word
 * costs one step, and neither training nor another reader of the same model can disturb it.
 */
export class Reader {
  readonly #model: LanguageModel;
  readonly #signal: AbortSignal | undefined;
  readonly #carried: readonly StateTensor[];
  #state: Tensor[] = [];
  /** `[rows, 1, width]`, after the last word read. */
  #features: Tensor | undefined;
  /** For an encoder with a window, the ids of each row that are in it. */
  #inWindow: number[][] = [];
  /** How many tokens of a text have been left behind by that window. */
  forgotten = 0;

  constructor(model: LanguageModel, signal?: AbortSignal) {
    this.#model = model;
    this.#signal = signal;
    this.#carried = model.encoder.carriedState();
  }

  get keepsTokens(): boolean {
    return this.#model.encoder.keepsTokens;
  }

  /** Starts again, with one text: as much of its end as the window takes. */
  async begin(ids: Int32Array): Promise<void> {
    const first = Math.max(0, ids.length - (this.#model.encoder.window ?? Infinity));
    this.forgotten += first;
    await this.#readAfresh([Array.from(ids.subarray(first))]);
  }

  /** Goes on with one word for each row. Row `i` continues the text that was row `parents[i]`. */
  append(words: readonly number[], parents?: readonly number[]): Promise<void> {
    const { window } = this.#model.encoder;
    if (window !== undefined) {
      const texts = (this.#inWindow = words.map((word, row) => [...this.#inWindow[parents?.[row] ?? row], word]));
      // What is cached depends on each token's position, so it cannot slide. Halving makes reading it again rare.
      if (texts[0].length > window) {
        const first = texts[0].length - Math.ceil(window / 2);
        this.forgotten += first;
        return this.#readAfresh(texts.map((text) => text.slice(first)));
      }
    }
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

  async #readAfresh(texts: number[][]): Promise<void> {
    this.dispose();
    this.#inWindow = texts;
    for (let from = 0; from < texts[0].length; from += PROMPT_CHUNK) {
      const data = Int32Array.from(texts.flatMap((text) => text.slice(from, from + PROMPT_CHUNK)));
      await this.#read({ data, shape: [texts.length, data.length / texts.length] });
    }
  }

  async #read(ids: HostArray, parents?: readonly number[]): Promise<void> {
    await platform.yieldToEventLoop();
    this.#signal?.throwIfAborted();
    const [{ encoder }, carried] = [this.#model, this.#carried];
    const [features, ...state] = tidy(() =>
      inIsolation(encoder, () => {
        this.#state.forEach((rows, at) => carried[at].assign(parents ? tf.gather(rows, [...parents]) : rows));
        const last = tf.slice(encoder.continueWith(toTensor(ids)), [0, ids.shape[1] - 1, 0]);
        return [last, ...carried.map(({ value }) => value)].map((tensor) => tf.keep(alias(tensor)));
      }),
    );
    this.dispose();
    this.#features = features;
    this.#state = state;
  }
}
