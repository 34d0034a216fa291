import { OnecycleError } from '@onecycle/core';
import { mkdir, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';

export function cannotWrite(path: string, error: unknown): OnecycleError {
  const cause = error instanceof Error ? error.message : String(error);
  return new OnecycleError('BAD_FILE', `Cannot write ${path} (${cause}). Choose another path, or make room.`, {
    cause: error,
  });
}

const stagingOf = (path: string): string => join(dirname(path), `.${basename(path)}.partial`);

/** Removes what a process that was killed in `writeStaged` left behind. */
export const removeStaged = (path: string): Promise<void> => rm(stagingOf(path), { recursive: true, force: true });

/**
 * Has `write` make the file in a hidden folder, and then moves it into place. The folder's name is always the same, so
 * however often a run is killed while it writes, there is one leftover at most, which the next write removes.
 */
export async function writeStaged(path: string, write: (staged: string) => Promise<void>): Promise<void> {
  const staged = join(stagingOf(path), basename(path));
  try {
    await removeStaged(path);
    await mkdir(stagingOf(path), { recursive: true });
    await write(staged);
    await rename(staged, path);
  } catch (error) {
    throw cannotWrite(path, error);
  } finally {
    await removeStaged(path).catch(() => undefined);
  }
}

/** Fails now if a later `writeStaged` would, and touches no file. */
export async function checkWritable(path: string): Promise<void> {
  try {
    if ((await stat(path).catch(() => undefined))?.isFile() === false) throw new Error('it is not a file');
    await mkdir(stagingOf(path), { recursive: true });
    await removeStaged(path);
  } catch (error) {
    throw cannotWrite(path, error);
  }
}
