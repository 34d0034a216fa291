/** A mistake that the user can mend. The message names the culprit and the fix. */
export class CommandError extends Error {
  override readonly name = 'CommandError';
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const codeOf = (error: unknown): unknown => (error as { code?: unknown } | null | undefined)?.code;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'part of its path is a file',
  EEXIST: 'part of its path is a file',
  EISDIR: 'it is a folder',
};

/** Why the system refused a file, without the call and the path that Node adds. */
export const reasonOf = (error: unknown): string => REASONS[String(codeOf(error))] ?? messageOf(error);
