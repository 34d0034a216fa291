/** What went wrong, for code that handles some failures and not others. */
export type HubErrorCode =
  /** An argument, option or environment variable has a value that cannot be used. */
  | 'BAD_OPTION'
  /** Nothing exists at the path. */
  | 'FILE_NOT_FOUND'
  /** The path is not a file, or the system refused to read or write it. */
  | 'FILE_SYSTEM'
  /** The file is damaged, cut short, past a limit, or of another format. */
  | 'BAD_SAFETENSORS'
  /** The pickle or torch.save file is damaged, cut short, past a limit, or of another format. */
  | 'BAD_PICKLE'
  /** The pickle names something else than tensors and plain containers. */
  | 'UNSAFE_PICKLE'
  /** A tensor has a type or value that float32 and int32 cannot hold. */
  | 'UNSUPPORTED_TENSOR'
  /** The file is not cached, and `HF_HUB_OFFLINE` forbids fetching it. */
  | 'OFFLINE'
  /** The server never answered: no network, or a DNS, TLS or proxy failure. */
  | 'UNREACHABLE'
  /** The server answered with an error status, or with a redirect that leads nowhere. */
  | 'HTTP_ERROR'
  /** The transfer broke off or stalled on every try. */
  | 'INTERRUPTED'
  /** The server sent something else than the file, such as a login page. */
  | 'WRONG_CONTENT'
  /** The file's size or checksum is not the expected one. */
  | 'CHECKSUM_MISMATCH'
  /** The archive is damaged, cut short, or of another format. */
  | 'BAD_ARCHIVE'
  /** The archive has an entry or link that leaves its folder, or a device file. */
  | 'UNSAFE_ARCHIVE'
  /** The archive unpacks to more than `maxUnpackedBytes` or `maxEntries`. */
  | 'TOO_LARGE';

/** Every failure that this package reports. The message names the file or option, and the fix. */
export class HubError extends Error {
  override readonly name = 'HubError';

  constructor(
    readonly code: HubErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** The `code` that Node and its libraries put on their errors, or '' if there is none. */
export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : '';
}

export function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message.trim() : String(error)) || codeOf(error);
}

/** A value as a message shows it: short, and with control characters escaped, since it may come from any file. */
export function quote(value: unknown): string {
  // JSON has no form for undefined, NaN or a bigint.
  const text = ['string', 'object'].includes(typeof value) ? JSON.stringify(value) : String(value);
  return text.length > 160 ? `${text.slice(0, 160)}…` : text;
}

export function isSystemError(error: unknown): boolean {
  return error instanceof Error && 'syscall' in error;
}

/** Says what the system's refusal stopped, and what to do. Any other error passes through. */
export function explainSystemError(error: unknown, action: string, fix: string): unknown {
  if (!isSystemError(error)) return error;
  return new HubError('FILE_SYSTEM', `Cannot ${action} (${messageOf(error)}). ${fix}`, { cause: error });
}
