/** What kind of thing went wrong. The message names the culprit and the fix. */
export type ErrorCode =
  /** An argument or an option is wrong, or does not suit the others. */
  | 'BAD_OPTION'
  /** The items, their split or their values cannot be used. */
  | 'BAD_DATA'
  /** A file cannot be read or written. `skipBadItems` leaves out an item with this code. */
  | 'BAD_FILE'
  /** A label is missing, malformed or outside the vocabulary. */
  | 'BAD_LABEL'
  /** Arrays or tensors do not fit each other. */
  | 'BAD_SHAPE'
  /** Weights or an optimizer's state do not fit the model. */
  | 'BAD_WEIGHTS'
  /** A callback is malformed, or one of its hooks broke a rule. */
  | 'BAD_CALLBACK'
  /** A model file is missing, damaged, of another kind, of another run or of a later format. */
  | 'BAD_MODEL_FILE'
  /** A plugin is malformed, doubled, or made for another contract. */
  | 'BAD_PLUGIN'
  /** A model file needs a plugin that was not given, or a later version of one. */
  | 'MISSING_PLUGIN'
  /** Prediction needs a step that has no recipe, or the weights are not finite. */
  | 'NOT_EXPORTABLE'
  /** No engine is loaded, or none can be. */
  | 'NO_ENGINE'
  /** The processes of a job cannot connect. */
  | 'NO_TEAM'
  /** Another process of the job failed. */
  | 'RANK_FAILED'
  /** The processes of a job are set up differently, or are out of step. */
  | 'RANKS_DIFFER'
  /** The learner is training already. */
  | 'BUSY'
  /** The model was disposed. */
  | 'DISPOSED';

/** A mistake that can be mended. Its `code` stays the same from release to release, and its words may not. */
export class OnecycleError extends Error {
  override readonly name = 'OnecycleError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The same error with words around its message. It keeps its code, if it has one of ours. */
export function inContext(error: unknown, fallback: ErrorCode, reword: (message: string) => string): OnecycleError {
  const code = error instanceof OnecycleError ? error.code : fallback;
  return new OnecycleError(code, reword(messageOf(error)), { cause: error });
}
