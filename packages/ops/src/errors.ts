/** What kind of mistake an `OpError` is. */
export type OpErrorCode =
  | 'BAD_SHAPE'
  | 'BAD_DTYPE'
  | 'BAD_OPTION'
  | 'TARGET_OUT_OF_RANGE'
  | 'ID_OUT_OF_RANGE'
  | 'NO_GRADIENT'
  | 'BAD_GRADIENT'
  | 'TAPE_MISUSE';

/** An op or the tape was given something that it cannot work with. The message says what, and how to mend it. */
export class OpError extends Error {
  override readonly name = 'OpError';

  constructor(
    readonly code: OpErrorCode,
    message: string,
  ) {
    super(message);
  }
}
