import { dataBlock, indexSplitter, Learner, Linear, regressionBlock } from '@onecycle/core';
import { cpSync, existsSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { customers, startServing } from '../bench/load.js';
import manifest from '../package.json';
import { advice } from '../src/doctor/advice.js';
import { csvOf, models, workspace } from './helpers.js';

const own = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

function link(at, names) {
  for (const name of names) {
    mkdirSync(dirname(at(`node_modules/${name}`)), { recursive: true });
    symlinkSync(realpathSync(own(`node_modules/${name}`)), at(`node_modules/${name}`), 'junction');
  }
}

describe("someone else's plugin", () => {
  const { at, write, onecycle } = workspace();
  const SOURCE = `
    import { definePlugin, recipeOf } from '@onecycle/core';
    const identity = { name: 'onecycle-pairs', version: '1.2.3' };
    const part = { plugin: identity, id: 'pair', version: 1, build: () => pairBlock() };
    export const pairBlock = () => ({
      name: 'pairBlock',
      recipe: recipeOf(part, {}),
      encode: ({ user, item }) => Float32Array.of(user, item),
      toArray: (data) => ({ data, shape: [2] }),
    });
    export const pairs = definePlugin({ ...identity, contract: 1, blocks: [part] });`;
  function install(name, source, fields) {
    write(`node_modules/${name}/index.js`, source);
    const basics = { name, version: '1.2.3', type: 'module', exports: { import: './index.js' } };
    write(`node_modules/${name}/package.json`, JSON.stringify({ ...basics, ...fields }));
  }
  const LEAVES_A_TRACE = "import { writeFileSync } from 'node:fs'; writeFileSync('imported', '');";
  const input = '{"user":1,"item":2}\n';
  let value;

  beforeAll(async () => {
    link(at, ['@onecycle/core']);
    install('onecycle-unneeded', LEAVES_A_TRACE, { onecycle: { plugin: 'unneeded' } });
    const { pairBlock } = await import(write('pairs.mjs', SOURCE));
    const block = dataBlock({ blocks: [pairBlock(), regressionBlock()], getY: () => 1, splitter: indexSplitter([]) });
    const learn = new Learner(await block.dataloaders([{ user: 1, item: 2 }], { bs: 1 }), new Linear(2, 1));
    await learn.export(at('pairs.st'));
    value = expect.closeTo((await learn.predict({ user: 1, item: 2 })).value, 5);
  });

  test('is not imported merely because the model names its package', () => {
    install('onecycle-pairs', LEAVES_A_TRACE, {});
    const { status, stderr } = onecycle('predict pairs.st -', { input });
    expect([status, existsSync(at('imported'))]).toEqual([1, false]);
    expect(stderr).toContain('\n  npm install onecycle-pairs\n');
  });

  test('can be named with --plugin', () => {
    expect(onecycle('predict pairs.st - --json --plugin pairs.mjs', { input }).json()).toMatchObject([{ value }]);
  });

  test('is found if it declares itself, takes rows, and is the only one imported', () => {
    install('onecycle-pairs', SOURCE, { onecycle: { plugin: 'pairs' } });
    write('pairs.csv', 'item,user\n2,1\n');
    expect(onecycle('predict pairs.st pairs.csv - --json', { input: `${input}"pairs.csv"` }).json()).toEqual([
      { input: 'pairs.csv, line 2', value },
      { input: 'standard input, line 1', value },
      { input: 'standard input, line 2', error: expect.stringContaining('A row is an object') },
    ]);
    expect(onecycle('doctor').stdout).toMatch(
      /onecycle-pairs +1\.2\.3[^]*instruction set[^]*threads[^]*bfloat16 +(yes|no)/,
    );
    expect(existsSync(at('imported'))).toBe(false);
  });
});

describe('with tabular alone', () => {
  const { at, write, onecycle } = workspace();
  const bin = at('node_modules/@onecycle/cli/bin/onecycle.js');
  beforeAll(() => {
    for (const name of ['package.json', 'bin', 'dist', 'page'])
      cpSync(own(name), at(`node_modules/@onecycle/cli/${name}`), { recursive: true });
    link(at, new Set([...Object.keys(manifest.dependencies), '@onecycle/core', '@onecycle/tabular']));
    write('customers.csv', csvOf(customers(50)));
  });
  const train = 'train tabular customers.csv --label churned --epochs 1';

  test('a table trains, predicts and serves', async () => {
    expect(onecycle(train, { bin }).stderr).toContain('for --resume, run: npm install @onecycle/callbacks');
    expect(onecycle('predict model.safetensors customers.csv --json', { bin }).json()).toHaveLength(50);
    const { url, stop } = await startServing(at('model.safetensors'), bin);
    onTestFinished(stop);
    const response = await fetch(`${url}/predict`, { method: 'POST', body: '{"plan":"plus","age":30}' });
    expect(Object.keys(await response.json())).toEqual(['label', 'probs']);
  });

  test.each([
    [`${train} --report report.html`, 'interpret'],
    [`${train} --resume`, 'callbacks'],
    [train, 'mpi'],
    ['predict image.st photo.png', 'vision'],
  ])('%s names what to install', async (args, name) => {
    if (name === 'vision') await models.image(at('image.st'));
    const { status, stderr } = onecycle(args, { bin, env: { ...process.env, PMI_SIZE: name === 'mpi' ? '2' : '' } });
    expect(status).toBe(1);
    expect(stderr).toMatch(new RegExp(`^onecycle: .*\\n  npm install @onecycle/${name}\\n$`));
  });
});

test('doctor advises only what would help', () => {
  const cpu = { name: 'cpu', device: 'cpu', threads: 2 };
  const tips = (engine, machine) => advice(engine, { cores: 8, hasNvidiaDriver: false, env: {}, ...machine }).join();
  expect(tips(cpu)).toBe('');
  expect(tips(cpu, { env: { ONECYCLE_THREADS: '2' } })).toContain("2 of this machine's 8 cores");
  expect(tips(cpu, { hasNvidiaDriver: true })).toContain('npm install @onecycle/engine-tensorflow');
  expect(tips({ name: 'wasm', device: 'cpu' })).toContain('native addon');
  expect(tips({ name: 'tensorflow', device: 'gpu' }, { hasNvidiaDriver: true })).toBe('');
});
