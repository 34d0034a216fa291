import { OnecycleError, quote, type Savable } from '@onecycle/core';

/** What a text block needs of a tokenizer. */
export interface Tokenizer extends Savable {
  readonly name: string;
  /** Loads what it needs. Called before `tokenize`; may be called again. */
  load?(): Promise<void>;
  tokenize(text: string): string[];
  /** Readable text again: special tokens are undone, and `xxbos`, `xxeos` and `xxpad` dropped. */
  detokenize(tokens: readonly string[]): string;
}

export function checkText(text: unknown, name = 'A text'): string {
  if (typeof text === 'string') return text;
  throw new OnecycleError('BAD_DATA', `${name} must be a string, but is ${quote(text)}.`);
}
