// What is being written has a temporary name, so that only whole files and folders appear.
import { createHash, randomUUID } from 'node:crypto';
import { lstat, mkdir, open, readdir, realpath, rename, rm, type FileHandle } from 'node:fs/promises';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import { codeOf } from './errors.js';
import { notAFile, statIfPresent } from './files.js';

const TEMPORARY_PREFIX = '.onecycle-partial-';
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

/** How the temporary files of this machine begin. The id of the process that writes one comes next. */
const localPrefix = (): string =>
  `${TEMPORARY_PREFIX}${createHash('sha256').update(hostname()).digest('hex').slice(0, 8)}-`;

/** A fresh name on the same file system as `path`, from which a rename is atomic. */
export function temporaryBeside(path: string): string {
  return join(dirname(path), `${localPrefix()}${process.pid}-${randomUUID()}`);
}

/** Has `fill` write a temporary file, which then replaces `path`: readers see the old file or the whole new one. */
export async function writeAtomically(path: string, fill: (file: FileHandle) => Promise<void>): Promise<void> {
  const existing = await statIfPresent(path);
  if (existing && !existing.isFile()) throw notAFile(path, existing);
  // As with a plain write, a link stays a link and a private file stays private.
  const target = existing ? await realpath(path) : path;
  await mkdir(dirname(target), { recursive: true });
  await removeOrphans(dirname(target));
  const temporary = temporaryBeside(target);
  try {
    const file = await open(temporary, 'wx+', existing?.mode);
    try {
      await fill(file);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, target);
  } finally {
    await rm(temporary, { force: true });
  }
}

/** Removes what this machine's killed processes left half written in `folder`. */
function removeOrphans(folder: string): Promise<void> {
  const [prefix, startedAt] = [localPrefix(), Date.now() - 1000 * process.uptime()];
  return removeWhere(folder, prefix, (rest, writtenAt) => {
    const pid = parseInt(rest);
    // In a container that starts again, the new process has the id of the killed one.
    return pid === process.pid ? writtenAt < startedAt : !isRunning(pid);
  });
}

/** Removes what any machine left half written in `folder` a day or more ago. */
export function removeAbandoned(folder: string): Promise<void> {
  return removeWhere(folder, TEMPORARY_PREFIX, (_, writtenAt) => Date.now() - writtenAt > ABANDONED_AFTER_MS);
}

/** It is housekeeping, so a failure stops nothing. */
async function removeWhere(
  folder: string,
  prefix: string,
  isLeftOver: (restOfName: string, writtenAt: number) => boolean,
): Promise<void> {
  const names = (await readdir(folder).catch(() => [])).filter((name) => name.startsWith(prefix));
  await Promise.allSettled(
    names.map(async (name) => {
      const path = join(folder, name);
      if (isLeftOver(name.slice(prefix.length), (await lstat(path)).mtimeMs)) await rm(path, { recursive: true });
    }),
  );
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) !== 'ESRCH';
  }
}
