import { check, countOf, Module, notify, rowOf, type Tensor, tf, toHostArray, toTensor } from '@onecycle/core';
import { lengthsIn } from '../data/padding.js';
import { PAD_ID } from '../tokens/vocab.js';
import type { TextEncoder } from './architecture.js';
import type { SentenceEncoderOptions } from './sentence-encoder.js';

/** Of a text that is too long, this share comes from its start, and the rest from its end. */
const SHARE_OF_START = 1 / 4;

/** What `SentenceEncoder` is for an encoder with a window: it feeds each text at once, without its middle if need be. */
export class WindowEncoder extends Module {
  readonly maxLen: number;
  readonly padId: number;
  readonly #fromStart: number;
  #nCut = 0;
  /** Each notice waits for ten times the count of the one before, so that a server's log stays short. */
  #nextNotice = 1;

  constructor(
    readonly encoder: TextEncoder,
    { maxLen = encoder.window, padId = PAD_ID }: SentenceEncoderOptions,
  ) {
    super();
    this.maxLen = check.integer('maxLen', maxLen, { min: 2, max: encoder.window ?? Infinity });
    this.padId = check.integer('padId', padId, { min: -1 });
    this.#fromStart = Math.ceil(this.maxLen * SHARE_OF_START);
  }

  protected forward(x: Tensor): Tensor {
    const ids = toHostArray(x);
    const lengths = lengthsIn(ids, this.padId);
    this.#countCuts(lengths);
    const kept = this.#keptOf(lengths);
    const steps = Math.max(...kept);
    const data = new Int32Array(kept.length * steps);
    kept.forEach((length, row) => {
      const [text, fromStart] = [rowOf(ids, row).data, Math.min(length, this.#fromStart)];
      data.set(text.subarray(0, fromStart), row * steps);
      data.set(text.subarray(lengths[row] - length + fromStart, lengths[row]), row * steps + fromStart);
    });
    return this.encoder.call(toTensor({ data, shape: [kept.length, steps] }), tf.tensor1d(kept, 'int32'));
  }

  /** `[n, steps]`: 1 where the output for these ids is a token of the text, and 0 elsewhere. */
  maskOf(ids: Tensor): Tensor {
    const kept = this.#keptOf(lengthsIn(toHostArray(ids), this.padId));
    const steps = Math.max(...kept);
    const data = new Float32Array(kept.length * steps);
    kept.forEach((length, row) => data.fill(1, row * steps, row * steps + length));
    return toTensor({ data, shape: [kept.length, steps] });
  }

  /** Says how many of a data set's texts are too long. They come again in each epoch, so passes then count no more. */
  announceCuts(lengths: readonly number[]): void {
    const count = this.#countTooLong(lengths);
    if (count === 0) return;
    this.#notify(`${count.toLocaleString('en-US')} of ${countOf(lengths.length, 'text')}`);
    this.#nextNotice = Infinity;
  }

  #countCuts(lengths: readonly number[]): void {
    this.#nCut += this.#countTooLong(lengths);
    if (this.#nCut < this.#nextNotice) return;
    this.#notify(`${countOf(this.#nCut, 'text')} so far`);
    this.#nextNotice = 10 ** String(this.#nCut).length;
  }

  #notify(texts: string): void {
    const rule = `the model reads the first ${this.#fromStart} and the last ${this.maxLen - this.#fromStart}`;
    notify(`Of a text with more than ${this.maxLen} tokens, ${rule}. That cuts ${texts}.`);
  }

  #countTooLong(lengths: readonly number[]): number {
    return lengths.filter((length) => length > this.maxLen).length;
  }

  #keptOf(lengths: readonly number[]): number[] {
    return lengths.map((length) => Math.min(length, this.maxLen));
  }
}
