import type { Stats } from 'node:fs';
import { open, stat, type FileHandle } from 'node:fs/promises';
import { codeOf, explainSystemError, HubError } from './errors.js';

export async function statIfPresent(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(codeOf(error))) return undefined;
    throw error;
  }
}

export function notAFile(path: string, stats: Stats): HubError {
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

/** As `withFile`, for a path that the caller gave: the system's refusal is explained. */
export async function withGivenFile<T>(path: string, use: (file: FileHandle, stats: Stats) => Promise<T>): Promise<T> {
  try {
    return await withFile(path, use);
  } catch (error) {
    throw explainSystemError(error, `read ${path}`, 'Check the path and its permissions.');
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

export async function writeAt(file: FileHandle, bytes: Uint8Array, position: number): Promise<void> {
  for (let done = 0; done < bytes.length;) {
    const { bytesWritten } = await file.write(bytes, done, Math.min(bytes.length - done, 2 ** 30), position + done);
    done += bytesWritten;
  }
}
