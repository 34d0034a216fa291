import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EMOJI_FOLDER, listEmoji } from '../src/emoji-data.js';
import { scratchFolder, start, tinyModel } from './helpers.js';

test('there are 1,906 emoji in 9 groups, each with its picture', async () => {
  const emoji = await listEmoji(EMOJI_FOLDER);
  expect([emoji.filter(({ path }) => existsSync(path)).length, new Set(emoji.map(({ group }) => group)).size]).toEqual([
    1906, 9,
  ]);
});

test.each([
  ['a folder for each class', (label, index) => `photos/${label}/${index}.png`],
  ['classes in the file names', (label, index) => `photos/${label}_${index}.png`],
])('with %s and no way to fetch weights, it says so, trains from scratch and exports', async (_, pathOf) => {
  const cwd = scratchFolder();
  const emoji = await listEmoji(EMOJI_FOLDER);
  for (const label of ['Flags', 'Objects']) {
    mkdirSync(join(cwd, pathOf(label, 0), '..'), { recursive: true });
    emoji
      .filter(({ group }) => group === label)
      .slice(0, 5)
      .forEach(({ path }, index) => copyFileSync(path, join(cwd, pathOf(label, index))));
  }
  writeFileSync(join(cwd, pathOf('Flags', 9)), '');

  const { status, stdout, stderr } = start('photos', cwd, { ONECYCLE_HOME: join(cwd, 'cache'), HF_HUB_OFFLINE: '1' });
  expect(stderr).toContain('Skipped 1 unreadable item');
  expect(stdout).toMatch(/in 2 classes[^]*trains from scratch[^]*loaded again:\n {2}".+" is "(Flags|Objects)"/);
  const written = ['models/photos.safetensors', 'pictures/photos.html'].map((file) => existsSync(join(cwd, file)));
  expect([status, written]).toEqual([0, [true, true]]);
});

test('the plain loop learns the spirals', () => {
  expect(start('plain-loop').stdout).toMatch(/epoch 9: training accuracy (0\.9[5-9]|1)/);
});

test('the callback stops training early', () => {
  expect(start('callback').stdout).toMatch(/Suggested learning rate[^]*Reached 0\.98[^]*label: 'arm \d'/);
});

test('the toolbox ends with its best model', () => {
  expect(start(['toolbox', '--small']).stdout).toMatch(/best model:[^]*accuracy: (0\.9|1)/);
});

test('the spreadsheet examples learn what the rentals were made of', () => {
  expect(start('table-classification').stdout).toMatch(/700 a month: let quickly[^]*1200 a month: let slowly/);
  // The flat is worth 992 by the formula.
  expect(start('table-regression').stdout).toMatch(/harbour: (9[3-9]\d|10[0-5]\d) a month/);
});

test('the ULMFiT recipe runs from texts to an export', () => {
  const { stdout, stderr } = start(['ulmfit', '--small']);
  expect(stdout, stderr).toMatch(
    /Drawn: +The people of .+\nSearched: The people of[^]*(1900|1970).* \(\d+% sure\): Tonight/,
  );
});

test('GPT-2 is fine-tuned, and writes', () => {
  const { stdout, stderr } = start(['gpt2', '--small', tinyModel('gpt2')]);
  const [before, after] = [...stdout.matchAll(/the perplexity is (\d+\.\d)\.\nDrawn: +The people of/g)].map((match) =>
    Number(match[1]),
  );
  expect(after, stderr).toBeLessThan(before);
});

test('a wrong argument gets a message, and no stack trace', () => {
  expect(start('nothing')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^"nothing" is neither a folder nor an example \(.*\)\.\n$/),
  });
});
