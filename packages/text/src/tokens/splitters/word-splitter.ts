import type { Savable } from '@onecycle/core';

/** Cuts a text into words, after the rules have rewritten it. */
export interface WordSplitter extends Savable {
  /** What messages call it. */
  readonly name: string;
  /** Loads what it needs. Called before `split`; may be called again. */
  load?(): Promise<void>;
  /** The words in reading order. */
  split(text: string): string[];
}
