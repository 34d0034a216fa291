import { basename, dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { unpack } from './archive/unpack.js';
import { checkOptionalInteger, checkText } from './arguments.js';
import { CACHE_FIX, cachePath, removeAbandoned } from './cache.js';
import { fileNameOf, parseAddress } from './download/address.js';
import { download, type DownloadOptions } from './download/download.js';
import { findFault, parseChecks, type FileChecks } from './download/verify.js';
import { HubError } from './errors.js';
import { explainSystemError, statIfPresent, withFile } from './files.js';

/** An archive's address, and what the archive must match. */
export interface DataSource extends FileChecks {
  readonly url: string;
}

export interface UntarOptions extends DownloadOptions {
  /** The most that the archive may unpack to. Default 64 GiB. */
  maxBytes?: number;
  /** The most files, folders and links that it may hold. Default 2,000,000. */
  maxEntries?: number;
}

interface Archive {
  name: string;
  /** Differs whenever the contents may. */
  identity: string;
  /** The path of the verified file. */
  obtain(): Promise<string>;
}

/**
 * Unpacks a tar, tgz or zip archive into the cache, once, and returns the folder, which is named after the archive.
 * Where the archive holds a single folder, its contents are the result's.
 *
 * @param source One of `URLs`, an address, or the path of a local archive.
 */
export async function untarData(source: string | DataSource, options: UntarOptions = {}): Promise<string> {
  const { url, ...published } = typeof source === 'object' ? { ...source } : { url: source };
  const { maxBytes = 64 * 2 ** 30, maxEntries = 2_000_000, signal } = options;
  checkText('source', url, 'one of URLs, an address or the path of an archive');
  checkOptionalInteger('maxBytes', maxBytes, 0);
  checkOptionalInteger('maxEntries', maxEntries, 0);
  const checks = parseChecks(options, published);
  signal?.throwIfAborted();

  const isRemote = /^(?!file:)[a-z][a-z\d+.-]+:\/\//i.test(url);
  const archive = isRemote ? remoteArchive(url, { ...options, ...checks }) : await localArchive(url, checks, signal);
  const stem = archive.name.replace(/\.(tar\.gz|tgz|tar|zip)$/i, '');
  // With the checks in the key, an existing folder is known to come from an archive that passed them.
  const folder = cachePath('data', JSON.stringify([archive.identity, checks]), stem);
  await removeAbandoned(dirname(folder));
  try {
    if ((await statIfPresent(folder))?.isDirectory()) return folder;
    const path = await archive.obtain();
    if (!options.onProgress) process.stderr.write(`Unpacking ${archive.name}\n`);
    await unpack(path, folder, { maxBytes, maxEntries }, signal);
    return folder;
  } catch (error) {
    throw explainSystemError(error, `unpack ${archive.name} into ${folder}`, CACHE_FIX);
  }
}

function remoteArchive(source: string, options: DownloadOptions): Archive {
  const url = parseAddress('source', source);
  return {
    name: fileNameOf(url) || url.host,
    identity: url.origin + url.pathname + url.search,
    obtain: () => download(source, options),
  };
}

async function localArchive(source: string, checks: FileChecks, signal?: AbortSignal): Promise<Archive> {
  const path = source.startsWith('file://') ? fileURLToPath(source) : resolve(source);
  const { size, mtimeMs } = await withFile(path, (_, stats) => Promise.resolve(stats)).catch((error: unknown) => {
    throw explainSystemError(error, `read ${path}`, 'Check the path and its permissions.');
  });
  return {
    name: basename(path),
    identity: JSON.stringify([path, size, mtimeMs]),
    async obtain() {
      const fault = await withFile(path, (file) => findFault(file, path, checks, signal));
      if (!fault) return path;
      const code = fault.code === 'WRONG_CONTENT' ? 'BAD_ARCHIVE' : fault.code;
      throw new HubError(code, `Cannot unpack ${path}: ${fault.message}. Get the archive again.`);
    },
  };
}
