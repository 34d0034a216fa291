import type { Read } from '../model/model.js';

export interface Item {
  /** What the output calls it: a path, a place in a table, or a line of text. */
  readonly input: string;
  readonly read: Read;
}

/** Items come in groups that are at hand together, so that none waits for input that has yet to be typed. */
export type Items = AsyncGenerator<readonly Item[], void, undefined>;

export const badItem = (input: string, error: unknown): Item => ({
  input,
  read: () => {
    throw error;
  },
});
