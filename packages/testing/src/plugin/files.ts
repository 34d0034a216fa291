import { existsSync, readFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { placesIn, shown } from './support.js';

export const pathOf = (file: string | URL): string => (file instanceof URL ? fileURLToPath(file) : resolve(file));

/** The JSON in the header of a model file. */
export function manifestOf(path: string): unknown {
  const bytes = readFileSync(path);
  const header = bytes.toString('utf8', 8, 8 + Number(bytes.readBigUInt64LE()));
  return JSON.parse((JSON.parse(header) as { __metadata__: { onecycle: string } }).__metadata__.onecycle);
}

/** Only what leads somewhere on this machine counts, since a vocabulary may well hold a word such as "and/or". */
export function pathFaults(manifest: unknown): string[] {
  const ownFolders = [process.cwd(), homedir(), tmpdir()].filter((folder) => folder !== sep);
  const isPath = (text: string): boolean =>
    ownFolders.some((folder) => text.includes(folder + sep)) || (/\w[/\\]\w/.test(text) && existsSync(text));
  return [...placesIn(manifest, 'manifest')]
    .filter(([, value]) => typeof value === 'string' && isPath(value))
    .map(([place, path]) => `${place} is ${shown(path)}. An export goes to other machines: store what the file holds.`);
}
