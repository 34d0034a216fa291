import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** For the sanitized addon and the inputs of findings. Git ignores it. */
export const BUILD = fileURLToPath(new URL('../build', import.meta.url));

export const inPackages = (path) => fileURLToPath(new URL(`../../../packages/${path}`, import.meta.url));

/** The bytes of the files in a package's folder whose names match, in a fixed order. */
export function fixtures(folder, pattern) {
  const names = readdirSync(inPackages(folder), { recursive: true }).filter((name) => pattern.test(name));
  return names.sort().map((name) => readFileSync(join(inPackages(folder), name)));
}
