// What the release scripts share. `tooling/run.js` starts them, with pnpm on the PATH.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const root = join(import.meta.dirname, '../..');

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

export function write(path, content, options) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, options);
}

export const writeJson = (path, value) => write(path, `${JSON.stringify(value, null, 2)}\n`);

/** Gives the command's standard output. If it fails, the error holds all that it printed. */
export function run(command, args, options) {
  // On Windows, npm and pnpm are batch files.
  const shell = process.platform === 'win32' && /^p?npm$/.test(command);
  const { status, error, stdout, stderr } = spawnSync(command, shell ? args.map((arg) => `"${arg}"`) : args, {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
    shell,
    ...options,
  });
  if (status === 0) return stdout;
  const output = [error?.message, stdout, stderr].filter(Boolean).join('\n');
  throw new Error(`This failed: ${command} ${args.join(' ')}\n${output}`);
}

/** The packages that are published, each with its folder's name, such as `core`. */
export function publishedPackages() {
  return readdirSync(join(root, 'packages'))
    .map((id) => ({ id, folder: join(root, 'packages', id) }))
    .filter(({ folder }) => existsSync(join(folder, 'package.json')))
    .map((found) => ({ ...found, manifest: readJson(join(found.folder, 'package.json')) }));
}

export const isOurs = (name) => name.startsWith('@onecycle/');
