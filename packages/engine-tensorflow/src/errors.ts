export type EngineErrorCode = 'BAD_OPTION' | 'BINDING_NOT_LOADED' | 'WRONG_DEVICE' | 'SETUP_FAILED';

/** The engine could not be set up or started. The message gives each cause, and what mends it. */
export class EngineError extends Error {
  override readonly name = 'EngineError';

  constructor(
    readonly code: EngineErrorCode,
    ...lines: string[]
  ) {
    super(lines.join('\n'));
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
