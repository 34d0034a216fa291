import { rename, rm } from 'node:fs/promises';
import { codeOf, HubError, isSystemError, messageOf } from '../errors.js';
import { describeKind, fileKind, SNIFF_BYTES } from '../file-kind.js';
import { readRange, statIfPresent, withFile } from '../files.js';
import { temporaryBeside } from '../temporary.js';
import { Destination, type UnpackLimits } from './destination.js';

/** In a folder that we have just made, these mean that the archive's entries contradict each other. */
const CLASHING_ENTRIES = ['EEXIST', 'ENOTDIR', 'EISDIR', 'ERR_FS_EISDIR', 'ENOENT', 'ENAMETOOLONG'];

/** Unpacks beside `folder` and renames, so that `folder` is whole or absent. */
export async function unpack(
  archive: string,
  folder: string,
  limits: UnpackLimits,
  signal?: AbortSignal,
): Promise<void> {
  const staging = temporaryBeside(folder);
  const destination = new Destination(staging, limits);
  try {
    await readInto(destination, archive, signal);
    await rename(destination.finish(), folder).catch(async (error: unknown) => {
      // Another process may have been first, and its folder is as good as ours.
      if (!(await statIfPresent(folder))?.isDirectory()) throw error;
    });
  } catch (error) {
    signal?.throwIfAborted();
    throw explain(error, archive);
  } finally {
    destination.close();
    await rm(staging, { recursive: true, force: true });
  }
}

/** The content decides the format: browsers and servers unzip files without renaming them. */
async function readInto(destination: Destination, archive: string, signal?: AbortSignal): Promise<void> {
  const kind = fileKind(await withFile(archive, (file) => readRange(file, 0, SNIFF_BYTES)));
  if (kind === 'zip') {
    const { unpackZip } = await import('./zip.js');
    await unpackZip(archive, destination, signal);
  } else if (kind === 'gzip' || kind === 'tar' || (kind === 'unknown' && /\.tar$/i.test(archive))) {
    // The oldest tar format has no signature.
    const { unpackTar } = await import('./tar.js');
    await unpackTar(archive, kind === 'gzip', destination, signal);
  } else {
    throw new HubError('BAD_ARCHIVE', `it is ${describeKind(kind)}. Give a tar, tgz or zip archive`);
  }
}

function explain(error: unknown, archive: string): unknown {
  if (error instanceof HubError) return new HubError(error.code, `Cannot unpack ${archive}: ${error.message}.`);
  if (isSystemError(error) && !CLASHING_ENTRIES.includes(codeOf(error))) return error;
  return new HubError(
    'BAD_ARCHIVE',
    `Cannot unpack ${archive}: it is damaged, or not a tar, tgz or zip archive (${messageOf(error)}). Delete it and get it again.`,
    { cause: error },
  );
}
