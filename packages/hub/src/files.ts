import { createHash, randomUUID } from 'node:crypto';
import type { Stats } from 'node:fs';
import { lstat, mkdir, open, readdir, realpath, rename, rm, stat, type FileHandle } from 'node:fs/promises';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import { codeOf, HubError, messageOf } from './errors.js';

const TEMPORARY_PREFIX = '.onecycle-partial-';

/** How the temporary files of this machine begin. The id of the process that writes one comes next. */
const localPrefix = (): string =>
  `${TEMPORARY_PREFIX}${createHash('sha256').update(hostname()).digest('hex').slice(0, 8)}-`;

/** A fresh name on the same file system as `path`, from which a rename is atomic. */
export function temporaryBeside(path: string): string {
  return join(dirname(path), `${localPrefix()}${process.pid}-${randomUUID()}`);
}

export function isTemporary(name: string): boolean {
  return name.startsWith(TEMPORARY_PREFIX);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) !== 'ESRCH';
  }
}

/** Removes what this machine's killed processes left half written in `folder`. A failure stops nothing. */
async function removeOrphans(folder: string): Promise<void> {
  const [prefix, startedAt] = [localPrefix(), Date.now() - 1000 * process.uptime()];
  const names = (await readdir(folder).catch(() => [])).filter((name) => name.startsWith(prefix));
  await Promise.allSettled(
    names.map(async (name) => {
      const [path, pid] = [join(folder, name), parseInt(name.slice(prefix.length))];
      // In a container that starts again, the new process has the id of the killed one.
      const isOrphan = pid === process.pid ? (await lstat(path)).mtimeMs < startedAt : !isRunning(pid);
      if (isOrphan) await rm(path, { recursive: true });
    }),
  );
}

export async function statIfPresent(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(codeOf(error))) return undefined;
    throw error;
  }
}

function notAFile(path: string, stats: Stats): HubError {
  const kind = stats.isDirectory() ? 'a folder' : 'a device, pipe or socket';
  return new HubError('FILE_SYSTEM', `${path} is ${kind}, where a file is needed. Give the path of a file.`);
}

/** Runs `use` on a regular file. Looks before opening, because opening a pipe waits for its writer. */
export async function withFile<T>(path: string, use: (file: FileHandle, stats: Stats) => Promise<T>): Promise<T> {
  const stats = await statIfPresent(path);
  if (!stats) throw new HubError('FILE_NOT_FOUND', `${path} does not exist. Check the path, and the working folder.`);
  if (!stats.isFile()) throw notAFile(path, stats);
  const file = await open(path);
  try {
    // Asks again, because another process may have replaced the file meanwhile.
    return await use(file, await file.stat());
  } finally {
    await file.close();
  }
}

/** The bytes from `begin` to `end`, in a buffer of their own; fewer if the file ends before. */
export async function readRange(file: FileHandle, begin: number, end: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(end - begin);
  let filled = 0;
  while (filled < bytes.length) {
    const { bytesRead } = await file.read(bytes, filled, Math.min(bytes.length - filled, 2 ** 30), begin + filled);
    if (bytesRead === 0) break;
    filled += bytesRead;
  }
  return bytes.subarray(0, filled);
}

/** As `readRange`, for code that needs a Buffer's methods. */
export async function readBuffer(file: FileHandle, begin: number, end: number): Promise<Buffer> {
  const { buffer, length } = await readRange(file, begin, end);
  return Buffer.from(buffer, 0, length);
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

export async function writeAt(file: FileHandle, bytes: Uint8Array, position: number): Promise<void> {
  for (let done = 0; done < bytes.length;) {
    const { bytesWritten } = await file.write(bytes, done, Math.min(bytes.length - done, 2 ** 30), position + done);
    done += bytesWritten;
  }
}

export function isSystemError(error: unknown): boolean {
  return error instanceof Error && 'syscall' in error;
}

/** Says what the system's refusal stopped, and what to do. Any other error passes through. */
export function explainSystemError(error: unknown, action: string, fix: string): unknown {
  if (!isSystemError(error)) return error;
  return new HubError('FILE_SYSTEM', `Cannot ${action} (${messageOf(error)}). ${fix}`, { cause: error });
}
