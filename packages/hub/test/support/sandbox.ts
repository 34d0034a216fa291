import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { HubError } from '../../src/index.js';

export const quiet = { onProgress: () => {} };

/** Gives each test an empty folder and cache, and an environment that leads to no real hub or proxy. */
export function useSandbox() {
  const sandbox = { folder: '', cache: '' };
  beforeEach(() => {
    sandbox.folder = realpathSync(mkdtempSync(join(tmpdir(), 'onecycle-hub-')));
    sandbox.cache = join(sandbox.folder, 'cache');
    for (const name of Object.keys(process.env)) if (/^HF_|_proxy$/i.test(name)) vi.stubEnv(name, undefined);
    vi.stubEnv('HF_ENDPOINT', 'set by each test');
    vi.stubEnv('ONECYCLE_HOME', sandbox.cache);
  });
  afterEach(() => {
    vi.unstubAllEnvs();
    vi.restoreAllMocks();
    rmSync(sandbox.folder, { recursive: true, force: true });
  });
  return sandbox;
}

export function filesIn(folder: string) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
    .sort();
}

export function digest(algorithm: string, bytes: Uint8Array | string) {
  return createHash(algorithm).update(bytes).digest('hex');
}

/** Bytes that never repeat, so that a piece in the wrong place changes the file. */
export function noise(length: number, seed = 'a') {
  return createHash('shake128', { outputLength: length }).update(seed).digest();
}

export async function failure(promise: Promise<unknown>, code: string) {
  const error = await promise.then(
    () => expect.unreachable('it succeeded'),
    (error) => error,
  );
  expect(error).toBeInstanceOf(HubError);
  expect(error.code, error.message).toBe(code);
  return error as HubError;
}

export function pathToSupply(error: Error) {
  return /save it as (.+)$/.exec(error.message)![1];
}

/** Runs a script in a process of its own, with the built package as `hub`. */
export function inProcess(script: string) {
  const args = ['--input-type=module', '-e', `import * as hub from '@onecycle/hub';\n${script}`];
  return promisify(execFile)(process.execPath, args, { cwd: fileURLToPath(new URL('../..', import.meta.url)) });
}
