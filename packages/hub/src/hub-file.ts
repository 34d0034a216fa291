import { join } from 'node:path';
import { cacheFolder } from './cache.js';
import { basicAuthorization, parseAddress } from './download/address.js';
import { cachedFile, DOWNLOAD_OPTIONS, type DownloadOptions } from './download/download.js';
import { parseChecks } from './download/verify.js';
import { HubError } from './errors.js';
import { badOption, checkKeys } from './options.js';

/** Which version of a file to fetch, and how. */
export interface HubFileOptions extends DownloadOptions {
  /** A branch, tag or commit. Default `main`. */
  readonly revision?: string;
}

/**
 * The path of a cached copy of a file from a model repository on Hugging Face, or on the mirror at `HF_ENDPOINT`.
 * A cached file is used without asking the hub whether its branch has moved.
 */
export async function hubFile(repo: string, file: string, options: HubFileOptions = {}): Promise<string> {
  checkKeys('hubFile', options, [...DOWNLOAD_OPTIONS, 'revision']);
  const { revision = 'main' } = options;
  if (!isRepo(repo)) throw badOption('repo', 'a name such as "timm/resnet18.a1_in1k"', repo);
  if (!isInnerPath(file)) throw badOption('file', 'a path in the repository, such as "model.safetensors"', file);
  if (!isInnerPath(revision)) throw badOption('revision', 'a branch, tag or commit', revision);

  // One plain GET, because that is the only route that every mirror has.
  const url = parseAddress('HF_ENDPOINT', process.env.HF_ENDPOINT || 'https://huggingface.co');
  const route = [repo, 'resolve', encodeURIComponent(revision), ...file.split('/').map(encodeURIComponent)];
  url.pathname = [url.pathname.replace(/\/+$/, ''), ...route].join('/');
  return cachedFile(
    {
      url,
      // The endpoint is no part of the path, so a change of mirror keeps the cache.
      path: join(cacheFolder(), 'hub', repo.replace('/', '--'), encodeURIComponent(revision), file),
      name: `${repo}/${file}`,
      checks: parseChecks(options),
      authorization: basicAuthorization(url) ?? bearerToken(),
      hub: { isOffline: /^(1|on|yes|true)$/i.test(process.env.HF_HUB_OFFLINE?.trim() ?? ''), adviceFor },
    },
    { ...options, stallTimeoutMs: options.stallTimeoutMs ?? hubTimeout() },
  );
}

/** The hub forbids `--` in names, which leaves it free to stand for the slash in a folder's name. */
function isRepo(repo: unknown): boolean {
  return typeof repo === 'string' && /^(\w[\w.-]*\/)?\w[\w.-]*$/.test(repo) && !repo.includes('--');
}

function isInnerPath(path: unknown): boolean {
  if (typeof path !== 'string' || /[\\\p{Control}\p{Surrogate}]/u.test(path)) return false;
  return path.split('/').every((segment) => !['', '.', '..'].includes(segment));
}

function bearerToken(): string | undefined {
  const token = process.env.HF_TOKEN?.trim();
  if (!token) return undefined;
  if (/[^!-~]/.test(token)) {
    throw new HubError('BAD_OPTION', 'HF_TOKEN holds a space or a character that no token has. Copy it again.');
  }
  return `Bearer ${token}`;
}

function hubTimeout(): number | undefined {
  const seconds = Number(process.env.HF_HUB_DOWNLOAD_TIMEOUT);
  return Number.isFinite(seconds) && seconds > 0 ? Math.ceil(seconds * 1000) : undefined;
}

function adviceFor(status: number): string | undefined {
  if (status === 404) return 'Check the names of the repository, the revision and the file';
  // The hub answers 401 for a repository that does not exist too, so as not to reveal private ones.
  if (status === 401 || status === 403) {
    return "Check the repository's name; if it is private or gated, set HF_TOKEN to a token that may read it";
  }
  return undefined;
}
