/** What went wrong, for code that handles some failures and not others. */
export type TableErrorCode =
  /** A number or date can be read in two ways. */
  | 'AMBIGUOUS'
  /** The text is not valid in the encoding that was given or detected. */
  | 'BAD_ENCODING'
  /** The file is damaged, unreadable, or no table. */
  | 'BAD_FILE'
  /** An argument or option has a value that cannot be used. */
  | 'BAD_OPTION'
  /** A row is ragged, badly quoted, or no object. */
  | 'BAD_ROW'
  /** A value is not of its column's type. */
  | 'BAD_VALUE'
  /** Two columns have one name. */
  | 'DUPLICATE_COLUMN'
  /** There are no rows. */
  | 'EMPTY'
  /** There is no file at the path. */
  | 'FILE_NOT_FOUND'
  /** A column that was asked for is not there. */
  | 'MISSING_COLUMN'
  /** The table is past a limit. */
  | 'TOO_LARGE';

/** What bad input throws. The message names the place and the fix. */
export class TableError extends Error {
  override readonly name = 'TableError';

  constructor(
    readonly code: TableErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** A name or value for a message, cut if it is long. */
export function quote(value: string | number): string {
  return typeof value === 'number'
    ? String(value)
    : JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
}

export function quoteAll(names: readonly string[]): string {
  const shown = names.slice(0, 20).map(quote).join(', ');
  return names.length > 20 ? `${shown} and ${names.length - 20} more` : shown;
}
