import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { hasMpi, mpirun } from '../../packages/mpi/test/mpirun.js';
import { scratchFolder } from './helpers.js';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));

test.skipIf(!hasMpi())('the distributed example trains in two processes', { timeout: 300_000 }, async () => {
  const cwd = scratchFolder();
  const { stdout, stderr } = await mpirun(2, [main, 'distributed', '--small'], { cwd });
  expect(stdout.match(/from a team of \d/g), stderr).toEqual(['from a team of 2']);
  expect(existsSync(join(cwd, 'models/emoji.safetensors'))).toBe(true);
});
