import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { deserialize } from 'node:v8';
import { afterAll } from 'vitest';
import { mpirun } from './mpirun.js';

/** A folder that lasts for one test file, and a way to run the scripts of `jobs` in folders within it. */
export function jobs() {
  const root = mkdtempSync(join(tmpdir(), 'onecycle-test-'));
  afterAll(() => rmSync(root, { recursive: true }));

  /** `results` has what each rank gave to `report`. */
  async function run(script, { ranks, name = `${script}-${ranks}`, args = [], env }) {
    const folder = join(root, name);
    const path = fileURLToPath(new URL(`jobs/${script}.js`, import.meta.url));
    const outcome = await mpirun(ranks, [path, folder, ...args], { cwd: root, env });
    const files = Array.from({ length: ranks }, (_, rank) => join(folder, `result-${rank}`));
    return { ...outcome, folder, results: files.filter(existsSync).map((file) => deserialize(readFileSync(file))) };
  }
  return { root, run };
}

export function furthestApart(a, b) {
  if (a.length !== b.length || a.length === 0) throw new Error(`The lengths are ${a.length} and ${b.length}.`);
  return a.reduce((most, value, at) => Math.max(most, Math.abs(value - b[at])), 0);
}
