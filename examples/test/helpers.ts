import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));

/** The flag that gives an example a tiny transformer with random weights. */
export const tinyModel = (family) =>
  `--model=${fileURLToPath(new URL(`../../packages/text/test/fixtures/hub/${family}`, import.meta.url))}`;

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'onecycle-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export const start = (args, cwd = scratchFolder(), env = {}) =>
  spawnSync(process.execPath, [main, ...[args].flat()], { cwd, env: { ...process.env, ...env }, encoding: 'utf8' });
