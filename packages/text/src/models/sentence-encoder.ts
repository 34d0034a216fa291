import { check, type HostArray, Module, rowOf, type Tensor, tf, tidy, toHostArray, toTensor } from '@onecycle/core';
import { embedding, withoutTape } from '@onecycle/ops';
import { lengthsIn } from '../data/padding.js';
import { PAD_ID } from '../tokens/vocab.js';
import type { TextEncoder } from './architecture.js';
import { type ChunkLayout, layOutChunks } from './chunk-layout.js';
import { checkEncoder } from './text-model.js';

/** How a classifier feeds whole texts to its encoder. */
export interface SentenceEncoderOptions {
  /** How many tokens the encoder reads at a time; by default 72. Gradients do not cross from chunk to chunk. */
  readonly seqLen?: number | undefined;
  /**
   * Only about this many of a text's last tokens are pooled and trained on; by default 1,440. The rest is still read.
   * An encoder with a window reads no more than this, which is that window by default.
   */
  readonly maxLen?: number | undefined;
  /** What the texts are padded with: by default the id of `xxpad`. For subwords it is -1. */
  readonly padId?: number | undefined;
}

export const SENTENCE_ENCODER_OPTIONS = ['seqLen', 'maxLen', 'padId'] as const;

/**
 * Feeds whole texts, `[n, longest]` and padded at the end, to an encoder chunk by chunk. It gives the features of their last
 * tokens as `[n, steps, width]`, and `maskOf` says which of those steps belong to each text.
 */
export class SentenceEncoder extends Module {
  readonly encoder: TextEncoder;
  /** How many tokens the encoder reads at a time. */
  readonly seqLen: number;
  /** About how many of a text's last tokens it gives the features of. */
  readonly maxLen: number;
  /** What the texts are padded with. */
  readonly padId: number;

  constructor(encoder: TextEncoder, options: SentenceEncoderOptions = {}) {
    super();
    check.options('SentenceEncoder', options, SENTENCE_ENCODER_OPTIONS);
    this.encoder = checkEncoder(encoder);
    this.seqLen = check.integer('seqLen', options.seqLen ?? 72);
    this.maxLen = check.integer('maxLen', options.maxLen ?? Math.max(1440, this.seqLen), { min: this.seqLen });
    this.padId = check.integer('padId', options.padId ?? PAD_ID, { min: -1 });
  }

  protected forward(x: Tensor): Tensor {
    const ids = toHostArray(x);
    const layout = this.#layOut(ids);
    const kept: Tensor[] = [];
    this.encoder.reset();
    for (let from = 0; from < layout.steps; from += this.seqLen) {
      const read = (): Tensor => this.encoder.call(toTensor(this.#chunk(ids, layout, from)));
      if (from >= layout.keptFrom) kept.push(tidy(() => withRows(read(), x.shape[0])));
      else tidy(() => void withoutTape(read));
    }
    this.encoder.reset();
    return inBatchOrder(tf.concat(kept, 1), layout);
  }

  /** `[n, steps]`: 1 where the output for these ids is a token of the text that counts, and 0 elsewhere. */
  maskOf(ids: Tensor): Tensor {
    const layout = this.#layOut(toHostArray(ids));
    const steps = layout.steps - layout.keptFrom;
    const data = new Float32Array(layout.texts.length * steps);
    for (const { row, keptFrom, end } of layout.texts) {
      const offset = row * steps - layout.keptFrom;
      data.fill(1, offset + keptFrom, offset + end);
    }
    return toTensor({ data, shape: [layout.texts.length, steps] });
  }

  #layOut(ids: HostArray): ChunkLayout {
    return layOutChunks(lengthsIn(ids, this.padId), this.seqLen, this.maxLen);
  }

  /** The ids of one chunk, down to the last text that has a token in it. */
  #chunk(ids: HostArray, { texts, steps }: ChunkLayout, from: number): HostArray {
    const begun = texts.slice(0, texts.findLastIndex(({ start, end }) => start <= from && from < end) + 1);
    const width = Math.min(this.seqLen, steps - from);
    const data = new Int32Array(begun.length * width).fill(PAD_ID);
    begun.forEach(({ row, start, end }, place) => {
      data.set(rowOf(ids, row).data.subarray(from - start, Math.min(from + width, end) - start), place * width);
    });
    return { data, shape: [begun.length, width] };
  }
}

function withRows(features: Tensor, count: number): Tensor {
  const [rows, ...rest] = features.shape;
  return rows === count ? features : tf.concat([features, tf.zeros([count - rows, ...rest])]);
}

function inBatchOrder(features: Tensor, { texts }: ChunkLayout): Tensor {
  if (texts.every(({ row }, place) => row === place)) return features;
  const places = new Int32Array(texts.length);
  texts.forEach(({ row }, place) => (places[row] = place));
  // A lookup is a gather whose gradient is fused.
  const rows = embedding(tf.reshape(features, [texts.length, -1]), tf.tensor1d(places, 'int32'));
  return tf.reshape(rows, features.shape);
}
