import { basename, dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { unpack } from './archive/unpack.js';
import { CACHE_FIX, cachePath } from './cache.js';
import { fileNameOf, parseAddress } from './download/address.js';
import { download, DOWNLOAD_OPTIONS, type DownloadOptions } from './download/download.js';
import { CHECK_OPTIONS, findFault, parseChecks, type FileChecks } from './download/verify.js';
import { explainSystemError, HubError } from './errors.js';
import { statIfPresent, withFile, withGivenFile } from './files.js';
import { checkKeys, checkOptionalInteger, checkText } from './options.js';
import { removeAbandoned } from './temporary.js';

/** An archive's address, and what the archive must match. */
export interface DataSource extends FileChecks {
  readonly url: string;
}

/** How to fetch and check an archive, and how large it may be. */
export interface UntarDataOptions extends DownloadOptions {
  /** The most that the archive may unpack to. Default 64 GiB. */
  readonly maxUnpackedBytes?: number;
  /** The most files, folders and links that it may hold. Default 2,000,000. */
  readonly maxEntries?: number;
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
export async function untarData(source: string | DataSource, options: UntarDataOptions = {}): Promise<string> {
  const { url, ...published } = typeof source === 'object' ? { ...source } : { url: source };
  checkText('source', url, 'one of URLs, an address or the path of an archive');
  checkKeys('A source', published, CHECK_OPTIONS);
  checkKeys('untarData', options, [...DOWNLOAD_OPTIONS, 'maxUnpackedBytes', 'maxEntries']);
  const { maxUnpackedBytes = 64 * 2 ** 30, maxEntries = 2_000_000, ...toDownload } = options;
  const { signal } = options;
  checkOptionalInteger('maxUnpackedBytes', maxUnpackedBytes, 0);
  checkOptionalInteger('maxEntries', maxEntries, 0);
  const checks = parseChecks(options, published);
  signal?.throwIfAborted();

  const isRemote = /^(?!file:)[a-z][a-z\d+.-]+:\/\//i.test(url);
  const archive = isRemote ? remoteArchive(url, { ...toDownload, ...checks }) : await localArchive(url, checks, signal);
  const stem = archive.name.replace(/\.(tar\.gz|tgz|tar|zip)$/i, '');
  // With the checks in the key, an existing folder is known to come from an archive that passed them.
  const folder = cachePath('data', JSON.stringify([archive.identity, checks]), stem);
  await removeAbandoned(dirname(folder));
  try {
    if ((await statIfPresent(folder))?.isDirectory()) return folder;
    const path = await archive.obtain();
    if (!options.onProgress) process.stderr.write(`Unpacking ${archive.name}\n`);
    await unpack(path, folder, { maxUnpackedBytes, maxEntries }, signal);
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
  const { size, mtimeMs } = await withGivenFile(path, (_, stats) => Promise.resolve(stats));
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
