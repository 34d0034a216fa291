import { OnecycleError, quote, type Savable } from '@onecycle/core';
import type { Vocab } from './vocab.js';

/** What comes with a tokenizer whose tokens are a fixed list. */
export interface Subwords {
  readonly vocab: Vocab;
  /** The tokens that stand for no text, such as `[CLS]`. */
  readonly marks: readonly string[];
  /** Goes before each text of a language model, and stands for a blank text. */
  readonly separator?: string | undefined;
}

/** What a text block needs of a tokenizer. */
export interface Tokenizer extends Savable {
  /** What messages call it. */
  readonly name: string;
  /** Without it, the vocabulary is made from the texts. */
  readonly subwords?: Subwords;
  /** Loads what it needs. Called before `tokenize`; may be called again. */
  load?(): Promise<void>;
  /** The tokens of a whole text, with any that mark its start and end. */
  tokenize(text: string): string[];
  /** Readable text again: special tokens are undone, and `xxbos`, `xxeos` and `xxpad` dropped. */
  detokenize(tokens: readonly string[]): string;
}

export function checkText(text: unknown, name = 'A text'): string {
  if (typeof text === 'string') return text;
  throw new OnecycleError('BAD_DATA', `${name} must be a string, but is ${quote(text)}.`);
}
