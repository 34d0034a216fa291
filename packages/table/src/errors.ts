export type TableErrorCode =
  | 'AMBIGUOUS'
  | 'BAD_ENCODING'
  | 'BAD_FILE'
  | 'BAD_OPTION'
  | 'BAD_ROW'
  | 'BAD_VALUE'
  | 'DUPLICATE_COLUMN'
  | 'EMPTY'
  | 'MISSING_COLUMN'
  | 'NOT_FOUND'
  | 'TOO_LARGE';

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
