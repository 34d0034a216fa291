export interface ContinueOptions {
  /** How many tokens to add; by default 1. */
  readonly nWords?: number | undefined;
  /** Never writes the token for unknown words, such as `xxunk`; true by default. */
  readonly noUnk?: boolean | undefined;
  /** Turns the tokens, without `xxbos`, into the words that are joined with spaces. By default the tokenizer does. */
  readonly decoder?: ((tokens: string[]) => readonly string[]) | undefined;
  /** Fixes what is drawn. Without it, that follows `setSeed`. */
  readonly seed?: number | undefined;
  /** Stops before the next word, and rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

/** The options of a language model's `predict`. */
export interface GenerateOptions extends ContinueOptions {
  /** Below 1 the likely words gain, and 0 always takes the likeliest; by default 1. */
  readonly temperature?: number | undefined;
  /** Never draws a word that is less likely than this, unless all are. */
  readonly minP?: number | undefined;
  /** Forgets the text after the first new word, so that each follows from the one before alone. */
  readonly onlyLastWord?: boolean | undefined;
}

export interface BeamSearchOptions extends ContinueOptions {
  /** How many next words each beam tries; by default 10. */
  readonly topK?: number | undefined;
  /** How many beams go on after each word; by default 1,000, and 10 for a transformer. */
  readonly beamSz?: number | undefined;
  /** Above 0, the result is drawn from the last beams by their probability. By default it is the likeliest. */
  readonly temperature?: number | undefined;
}

const CONTINUE_OPTIONS = ['nWords', 'noUnk', 'temperature', 'decoder', 'seed', 'signal'] as const;
export const GENERATE_OPTIONS = [...CONTINUE_OPTIONS, 'minP', 'onlyLastWord'] as const;
export const BEAM_SEARCH_OPTIONS = [...CONTINUE_OPTIONS, 'topK', 'beamSz'] as const;
