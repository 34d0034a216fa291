import { OnecycleError } from '@onecycle/core';
import { access, constants, mkdir, stat } from 'node:fs/promises';
import { dirname } from 'node:path';

export function cannotWrite(path: string, error: unknown): OnecycleError {
  const cause = error instanceof Error ? error.message : String(error);
  return new OnecycleError('BAD_FILE', `Cannot write ${path} (${cause}). Choose another path, or make room.`, {
    cause: error,
  });
}

/** Fails before training, and not after its first epoch, if a file cannot be made there. It makes only the folder. */
export async function checkWritable(path: string): Promise<void> {
  try {
    if ((await stat(path).catch(() => undefined))?.isFile() === false) throw new Error('it is not a file');
    await mkdir(dirname(path), { recursive: true });
    await access(dirname(path), constants.W_OK);
  } catch (error) {
    throw cannotWrite(path, error);
  }
}
