import { dirname } from 'node:path';
import { CACHE_FIX, cachePath } from '../cache.js';
import { explainSystemError, HubError } from '../errors.js';
import { statIfPresent, withFile } from '../files.js';
import { checkKeys, checkOptionalInteger } from '../options.js';
import { removeAbandoned, writeAtomically } from '../temporary.js';
import { basicAuthorization, fileNameOf, parseAddress, publicAddress } from './address.js';
import { displayProgress, type DownloadProgress } from './progress.js';
import { CHECK_OPTIONS, findFault, parseChecks, type FileChecks } from './verify.js';

/** How to fetch a file that is not cached. */
export interface TransferOptions {
  /** Stops the work; the promise rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Replaces the display on standard error. Pass `() => {}` for silence. */
  readonly onProgress?: (progress: DownloadProgress) => void;
  /** Further tries after a cut, a stall or a busy server. The count starts again after progress. Default 3. */
  readonly retries?: number;
  /** Milliseconds to wait for a connection. Default 5,000. */
  readonly connectTimeoutMs?: number;
  /** Milliseconds to wait for the next byte. Default 30,000. */
  readonly stallTimeoutMs?: number;
}

/** What a file must match, and how to fetch it. */
export interface DownloadOptions extends FileChecks, TransferOptions {}

export const DOWNLOAD_OPTIONS = [
  ...CHECK_OPTIONS,
  'signal',
  'onProgress',
  'retries',
  'connectTimeoutMs',
  'stallTimeoutMs',
];

/** A file on a server, and its place in the cache. */
export interface RemoteFile {
  url: URL;
  path: string;
  /** For the progress display; its extension says what content to expect. */
  name: string;
  checks: FileChecks;
  authorization: string | undefined;
  /** Present for a file on a model hub, whose announced checksums count too. */
  hub?: { isOffline: boolean; adviceFor: (status: number) => string | undefined };
}

/** The path of a cached copy of `url`, which is fetched first unless a copy that passes the checks is there. */
export async function download(url: string, options: DownloadOptions = {}): Promise<string> {
  checkKeys('download', options, DOWNLOAD_OPTIONS);
  const address = parseAddress('url', url);
  const name = fileNameOf(address) || address.host;
  const path = cachePath('downloads', address.origin + address.pathname + address.search, name);
  const checks = parseChecks(options);
  return cachedFile({ url: address, path, name, checks, authorization: basicAuthorization(address) }, options);
}

export async function cachedFile(remote: RemoteFile, options: TransferOptions): Promise<string> {
  const { path, name, checks } = remote;
  const { signal } = options;
  checkOptionalInteger('retries', options.retries, 0);
  checkOptionalInteger('connectTimeoutMs', options.connectTimeoutMs, 1);
  checkOptionalInteger('stallTimeoutMs', options.stallTimeoutMs, 1);
  signal?.throwIfAborted();
  await removeAbandoned(dirname(path));

  let cacheFault: HubError | undefined;
  try {
    if (await statIfPresent(path)) {
      cacheFault = await withFile(path, (file) => findFault(file, name, checks, signal));
      if (!cacheFault) return path;
    }
    await fetchIntoCache(remote, options);
    return path;
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof HubError && error.code !== 'FILE_SYSTEM') throw withWayOut(error, remote, cacheFault);
    throw explainSystemError(error, `cache ${publicAddress(remote.url)} at ${path}`, CACHE_FIX);
  }
}

/** Takes no lock: each process fills a file of its own, and whichever rename comes last installs a whole one. */
async function fetchIntoCache(remote: RemoteFile, options: TransferOptions): Promise<void> {
  if (remote.hub?.isOffline) throw new HubError('OFFLINE', 'HF_HUB_OFFLINE is set. Unset it to allow the download');
  const { Transfer } = await import('./transfer.js');

  const url = publicAddress(remote.url);
  const display = options.onProgress ? undefined : displayProgress(remote.name);
  const report = (received: number, total: number | undefined): void => {
    options.onProgress?.({ url, received, total });
    display?.update({ url, received, total });
  };
  let succeeded = false;
  try {
    await writeAtomically(remote.path, (file) => new Transfer(remote, file, options, report).run());
    succeeded = true;
  } finally {
    display?.finish(succeeded);
  }
}

/** Turns the bare reason for a failure into a message that a user can act on. */
function withWayOut({ code, message }: HubError, { url, path }: RemoteFile, cacheFault?: HubError): HubError {
  const lines = [`Cannot download ${publicAddress(url)}: ${message}.`];
  if (cacheFault) lines.push(`The cached copy cannot be used: ${cacheFault.message}.`);
  lines.push(`To supply the file by hand, save it as ${path}`);
  return new HubError(code, lines.join('\n'));
}
