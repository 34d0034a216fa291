import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isRecord } from '../support/json.js';

/** What a package's package.json says. Finding a package runs none of its code. */
export interface InstalledPackage {
  readonly name: string;
  readonly version: string;
  readonly folder: string;
  readonly hasExportsMap: boolean;
  /** The name of the export that is its plugin, if it declares one. */
  readonly plugin: string | undefined;
}

export function packageIn(folder: string): InstalledPackage | undefined {
  let manifest: unknown;
  try {
    manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').replace(/^\ufeff/, ''));
  } catch {
    return undefined;
  }
  if (!isRecord(manifest) || typeof manifest.name !== 'string') return undefined;
  const { name, version, exports, onecycle } = manifest;
  return {
    name,
    version: typeof version === 'string' ? version : '',
    folder,
    hasExportsMap: exports !== undefined,
    plugin: isRecord(onecycle) && typeof onecycle.plugin === 'string' ? onecycle.plugin : undefined,
  };
}

const upFrom = (folder: string): string[] => [folder, ...(dirname(folder) === folder ? [] : upFrom(dirname(folder)))];

/** Where Node would look for a package: from the user's project, and then from this command. */
function moduleFolders(): string[] {
  const folders = [process.cwd(), dirname(fileURLToPath(import.meta.url))].flatMap(upFrom);
  return [...new Set(folders)].map((folder) => join(folder, 'node_modules')).filter((folder) => existsSync(folder));
}

function packageFolders(parent: string): string[] {
  try {
    const names = readdirSync(parent).filter((name) => !name.startsWith('.'));
    return names.flatMap((name) => (name.startsWith('@') ? packageFolders(join(parent, name)) : join(parent, name)));
  } catch {
    return [];
  }
}

/** The packages that declare a plugin, the user's project itself among them. The nearest of each name counts. */
export function installedPlugins(): Map<string, InstalledPackage> {
  const project = upFrom(process.cwd()).find((folder) => existsSync(join(folder, 'package.json')));
  const found = new Map<string, InstalledPackage>();
  for (const folder of [project ?? [], ...moduleFolders().map(packageFolders)].flat()) {
    const each = packageIn(folder);
    if (each?.plugin !== undefined && !found.has(each.name)) found.set(each.name, each);
  }
  return found;
}

/** `name` must come from us or from the user, never from a model file. */
export function findPackage(name: string): InstalledPackage | undefined {
  return moduleFolders()
    .map((folder) => packageIn(join(folder, name)))
    .find((found) => found !== undefined);
}

/** The URL that importing the package by its name would load. */
export async function entryOf({ name, folder, hasExportsMap }: InstalledPackage): Promise<string> {
  const manifest = pathToFileURL(join(folder, 'package.json')).href;
  if (!hasExportsMap) return pathToFileURL(createRequire(manifest).resolve('./')).href;
  // A package with an exports map can import itself. Node's own resolver takes no starting point.
  return (await import('import-meta-resolve')).resolve(name, manifest);
}
