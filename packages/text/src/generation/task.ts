import type { Random } from '@onecycle/core';
import type { Reader } from './reader.js';

/** What both ways of going on with a text start from. */
export interface Task {
  /** It has read the prompt. */
  readonly reader: Reader;
  readonly nWords: number;
  readonly random: Random;
  /** Zeroes the probabilities of the words that may not be written. */
  readonly allowed: (probs: Float32Array) => Float32Array;
}
