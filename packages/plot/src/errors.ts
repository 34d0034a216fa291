/** What went wrong, for code that handles some failures and not others. */
export type PlotErrorCode =
  /** An option is unknown, or has a value that cannot be drawn. */
  | 'BAD_OPTION'
  /** The file cannot be written. */
  | 'FILE_SYSTEM'
  /** `@resvg/resvg-js`, which makes PNGs, did not load. */
  | 'NO_RASTERIZER'
  /** There is more to draw than the picture's limit. */
  | 'TOO_LARGE';

/** Every failure that this package reports. The message names the option, and the fix. */
export class PlotError extends Error {
  override readonly name = 'PlotError';

  constructor(
    readonly code: PlotErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
