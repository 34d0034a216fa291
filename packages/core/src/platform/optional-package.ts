import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/**
 * Imports a package that core does not depend on, if it is installed: beside core, or else beside the running script,
 * as a linked or isolated core cannot see the application's packages.
 */
export async function importIfInstalled(name: string): Promise<unknown> {
  for (const from of [import.meta.url, resolve(process.argv.at(1) ?? 'index.js')]) {
    const path = resolvedFrom(from, name);
    if (path !== undefined) return import(pathToFileURL(path).href);
  }
  return undefined;
}

function resolvedFrom(from: string, name: string): string | undefined {
  try {
    return createRequire(from).resolve(name);
  } catch {
    return undefined;
  }
}
