/** What kind of thing went wrong. The message names the culprit and the fix. */
export type ErrorCode =
  | 'BAD_OPTION'
  | 'BAD_DATA'
  | 'BAD_FILE'
  | 'BAD_LABEL'
  | 'BAD_SHAPE'
  | 'BAD_WEIGHTS'
  | 'BAD_CALLBACK'
  | 'BAD_MODEL_FILE'
  | 'BAD_PLUGIN'
  | 'MISSING_PLUGIN'
  | 'NOT_EXPORTABLE'
  | 'NO_ENGINE'
  | 'NO_TEAM'
  | 'RANK_FAILED'
  | 'RANKS_DIFFER'
  | 'BUSY'
  | 'DISPOSED';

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
