import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, start } from './helpers.js';

test('image-regression reads a dial within its range, and shows its results', () => {
  const cwd = scratchFolder();
  const { stdout, stderr } = start(['image-regression', '--small'], cwd);
  expect(Math.abs(Number(/is read as (-?[\d.]+)\./.exec(stdout)?.[1]) - 50), stderr).toBeLessThanOrEqual(60);
  expect(readdirSync(join(cwd, 'pictures'))).toEqual(['dials.html', 'dials.png']);
});

test('from-scratch trains at two sizes, and is scored with and without test-time augmentation', () => {
  const { stdout, stderr } = start(['from-scratch', '--small']);
  expect(stdout, stderr).toMatch(
    /as it is: \{ accuracy: [\d.]+ \}\nWith test-time augmentation: \{ accuracy: [\d.]+ \}/,
  );
});
