import { countOf, Module, OnecycleError, type Parameter, quote, type Tensor } from '@onecycle/core';
import { TextEncoder } from './architecture.js';

/** The encoder's output for a batch, `[n, steps, width]`, before and after its dropout. */
export interface EncoderOutput {
  /** Before the dropout. */
  readonly raw: Tensor;
  /** After it. A classifier has none here, so this is `raw`. */
  readonly dropped: Tensor;
}

/** An encoder under a head: what a `TextLearner` trains. */
export abstract class TextModel extends Module {
  /** What `saveEncoder` writes, and what a language model hands on to a classifier. */
  abstract readonly encoder: TextEncoder;

  /** For freezing and for `slice`: what is unfrozen last comes first. */
  abstract parameterGroups(): Parameter[][];

  /** Shows `hook` the encoder's output in each pass, until the result is disposed. */
  abstract onEncoderOutput(hook: (hidden: EncoderOutput) => void): { dispose(): void };
}

export function checkEncoder(encoder: unknown): TextEncoder {
  if (encoder instanceof TextEncoder) return encoder;
  throw new OnecycleError('BAD_OPTION', `An encoder must extend TextEncoder, but this is ${quote(encoder)}.`);
}

export function checkWordCount({ encoder }: TextModel, words: readonly string[]): void {
  const { count } = encoder.embedding;
  if (count === words.length) return;
  const found = `The model knows ${countOf(count, 'word')}, and the loaders ${words.length}.`;
  throw new OnecycleError('BAD_OPTION', `${found} Build it for textVocab(dls).length.`);
}
