export type PlotErrorCode = 'BAD_OPTION' | 'CANNOT_SAVE' | 'NO_RASTERIZER' | 'TOO_LARGE';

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
