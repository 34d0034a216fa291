import { readdir, realpath, stat } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { check } from '../support/check.js';
import { OnecycleError } from '../support/errors.js';
import { notify } from '../support/notices.js';
import { byCodeUnit, quote } from '../support/text.js';

/** What archivers, file servers and Windows leave among people's files. */
const SYSTEM_FOLDERS = new Set(['__MACOSX', '@eaDir', '$RECYCLE.BIN']);

/** A kind of file, as in `{ name: 'images', extensions: ['.jpg', '.png'] }`. Extensions match in any case. */
export interface FileKind {
  readonly name: string;
  readonly extensions: readonly string[];
}

/** The options of `getFiles`. */
export interface FilesOptions {
  /** Looks in subfolders too; true by default. */
  readonly recurse?: boolean | undefined;
  /** Looks only in these subfolders of the folder. */
  readonly folders?: readonly string[] | undefined;
  /** Names of folders and files to pass over, at any depth. */
  readonly exclude?: readonly string[] | undefined;
}

const isHidden = (name: string): boolean => name.startsWith('.') || SYSTEM_FOLDERS.has(name);

/**
 * The files of one kind in a folder, without hidden files and folders. Links are followed.
 * The order is the same on every machine, so a seeded split is too.
 */
export async function getFiles(folder: string, kind: FileKind, options: FilesOptions = {}): Promise<string[]> {
  check.options(`A search for ${kind.name}`, options, ['recurse', 'folders', 'exclude']);
  const roots = options.folders ? check.list('folders', options.folders).map((name) => join(folder, name)) : [folder];
  const exclude = check.list('exclude', options.exclude ?? []);
  const files: string[] = [];
  for (const root of roots) {
    for await (const file of walk(root, { recurse: options.recurse ?? true, exclude }, [])) files.push(file);
  }
  const extensions = check.list('extensions', kind.extensions).map((extension) => extension.toLowerCase());
  const matches = files.filter((file) => extensions.includes(extname(file).toLowerCase()));
  if (matches.length > 0) return sorted(matches);

  const seen = sorted([...new Set(files.map((file) => extname(file).toLowerCase() || '(none)'))]);
  const found =
    seen.length > 0
      ? `Its files have the extensions ${seen.slice(0, 20).map(quote).join(', ')}`
      : 'It has no visible files';
  throw new OnecycleError(
    'BAD_DATA',
    `${quote(folder)} has no ${kind.name}. ${found}; ${kind.name} end in ${extensions.join(' ')}.`,
  );
}

/** The names of the visible folders in a folder. */
export async function subfolders(folder: string): Promise<string[]> {
  return sorted((await entriesOf(folder)).filter(({ isFolder }) => isFolder).map(({ name }) => name));
}

async function entriesOf(folder: string): Promise<{ name: string; isFolder: boolean }[]> {
  if (typeof folder !== 'string')
    throw new OnecycleError('BAD_OPTION', `A folder's path is needed, but got ${quote(folder)}.`);
  const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
    const { code, message } = error as NodeJS.ErrnoException;
    const problem = { ENOENT: 'does not exist', ENOTDIR: 'is a file; if it is an archive, unpack it with untarData' }[
      code ?? ''
    ];
    throw new OnecycleError('BAD_DATA', `The folder ${quote(folder)} ${problem ?? `cannot be read (${message})`}.`, {
      cause: error,
    });
  });
  return Promise.all(
    entries
      .filter(({ name }) => !isHidden(name))
      .map(async (entry) => {
        // A broken link counts as a file, so that reading it reports it.
        const target = entry.isSymbolicLink() ? await stat(join(folder, entry.name)).catch(() => entry) : entry;
        return { name: entry.name, isFolder: target.isDirectory() };
      }),
  );
}

async function* walk(
  folder: string,
  rules: { recurse: boolean; exclude: readonly string[] },
  ancestors: readonly string[],
): AsyncGenerator<string> {
  const entries = await entriesOf(folder);
  const real = await realpath(folder);
  if (ancestors.includes(real)) {
    notify(`${quote(folder)} links to a folder that holds it, and is passed over.`);
    return;
  }
  for (const { name, isFolder } of entries) {
    if (rules.exclude.includes(name)) continue;
    if (!isFolder) yield join(folder, name);
    else if (rules.recurse) yield* walk(join(folder, name), rules, [...ancestors, real]);
  }
}

/** By code unit, with the slashes and accents that differ between systems made alike. */
function sorted(paths: readonly string[]): string[] {
  return paths
    .map((path) => ({ path, key: path.replaceAll('\\', '/').normalize('NFC') }))
    .sort((a, b) => byCodeUnit(a.key, b.key))
    .map(({ path }) => path);
}
