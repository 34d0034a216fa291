// The built package as its users meet it: in a project of their own, and through the command line.
import { loadLearner, setSeed } from '@onecycle/core';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { readRatings } from '../src/demo/read-ratings.js';
import { collab, collabDataLoaders, collabLearner } from '../src/index.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const MODEL = here('stored/0.1.0.safetensors');
const COMMAND = here('../node_modules/@onecycle/cli/bin/onecycle.js');
const PAIRS = { 'pairs.csv': 'user,item\nhorror fan 1,horror 2\nnobody,comedy 1\n' };

function projectWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'collab-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });

test('the demo finds the planted tastes, and onecycle predict answers from its export', async () => {
  const project = projectWith(PAIRS);
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(here('..'), join(project, 'node_modules/onecycle-collab'), 'junction');

  const demo = node(project, '--input-type=module', '--eval', 'import "onecycle-collab/demo"');
  expect(demo.stdout, demo.stderr).toMatch(/Best for "comedy fan 1":(\n.+"comedy \d+"){3}/);
  const [error, baseline] = /RMSE: (\S+), and (\S+)/.exec(demo.stdout).slice(1).map(Number);
  expect(error).toBeLessThan(baseline / 2);
  expect(readFileSync(join(project, 'models/collab.html'), 'utf8')).toMatch(/\w+ fan \d+/);

  const { stdout, stderr } = node(project, COMMAND, 'predict', 'models/collab.safetensors', 'pairs.csv', '--json');
  using model = await loadLearner(join(project, 'models/collab.safetensors'), { plugins: [collab] });
  const expected = await model.predictAll([
    { user: 'horror fan 1', item: 'horror 2' },
    { user: 'nobody', item: 'comedy 1' },
  ]);
  expect(stdout, stderr).not.toBe('');
  const lines = stdout.trim().split('\n');
  expect(lines.map((line) => JSON.parse(line).value)).toEqual(expected.map(({ value }) => expect.closeTo(value, 4)));
});

test('onecycle predict keeps ids that look like numbers as they are written', async () => {
  setSeed(1);
  const project = projectWith({ 'pairs.csv': 'user,item\n1.10,007\n1.1,7\n' });
  const pairs = [
    { user: '1.10', item: '007' },
    { user: '1.1', item: '7' },
  ];
  const ratings = Array.from({ length: 20 }, (_, row) => ({ ...pairs[row % 2], rating: row % 2 ? 1 : 5 }));
  using learn = collabLearner(await collabDataLoaders(ratings, { bs: 4 }), { nFactors: 2, progress: false });
  await learn.fit(10, { lr: 0.1 });
  await learn.export(join(project, 'ids.safetensors'));

  const { stdout } = node(
    project,
    COMMAND,
    'predict',
    'ids.safetensors',
    'pairs.csv',
    '--json',
    '--plugin',
    here('..'),
  );
  const values = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).value);
  const [liked, disliked] = (await learn.predictAll(pairs)).map(({ value }) => value);
  expect(liked - disliked).toBeGreaterThan(2);
  expect(values).toEqual([expect.closeTo(liked, 4), expect.closeTo(disliked, 4)]);
});

test('a file of ratings keeps its ids as they are written, and needs a header and every value', async () => {
  const folder = projectWith({
    'a.csv': 'who;what;stars;when\n1.10;007;4,5;0\n1.1;7;2;0\n',
    'b.csv': '1,2,5\n3,4,1\n',
    'c.csv': 'user,item,rating\n1,2,5\n3,,1\n',
  });
  expect(await readRatings(join(folder, 'a.csv'))).toEqual([
    { user: '1.10', item: '007', rating: 4.5 },
    { user: '1.1', item: '7', rating: 2 },
  ]);
  await expect(readRatings(join(folder, 'b.csv'))).rejects.toThrow('first line must name three columns');
  await expect(readRatings(join(folder, 'c.csv'))).rejects.toThrow('line 3: "item" is missing');
});

const coreUrl = pathToFileURL(here('../node_modules/@onecycle/core/dist/index.js'));
const pluginOf = (contract) =>
  `import { definePlugin } from '${coreUrl}';
   export const collab = definePlugin({ name: 'onecycle-collab', version: '9.0.0', contract: ${contract} });`;

test.each([
  ['is missing', {}, [], /needs "onecycle-collab".*\n {2}npm install onecycle-collab\n$/],
  [
    'is made for another contract',
    {
      'node_modules/onecycle-collab/index.js': pluginOf(2),
      'node_modules/onecycle-collab/package.json': JSON.stringify({
        name: 'onecycle-collab',
        type: 'module',
        onecycle: { plugin: 'collab' },
      }),
    },
    [],
    /^.*onecycle-collab needs plugin contract 2.*npm install @onecycle\/core@latest\n$/,
  ],
  [
    'shares its name with another',
    { 'fork.mjs': pluginOf(1) },
    ['--plugin', 'fork.mjs', '--plugin', here('..')],
    /^.*Two plugins are named "onecycle-collab"\. Pass one of them.*\n$/,
  ],
])('a plugin that %s gets one error, with the fix', (_, files, flags, message) => {
  const result = node(projectWith({ ...PAIRS, ...files }), COMMAND, 'predict', MODEL, 'pairs.csv', ...flags);
  expect(result).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
});
