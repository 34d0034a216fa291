import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { jsonFrom, node, script } from './helpers.js';

const engine = script('engine');
const withoutAddon = ['--require', engine.replace('engine.js', 'no-addon.cjs'), engine];
const noGpu = { CUDA_VISIBLE_DEVICES: '' };

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'onecycle-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test('with no GPU the engine is cpu, and a choice overrides that; neither prints a word', () => {
  for (const [env, name] of [
    [noGpu, 'cpu'],
    [{ ONECYCLE_ENGINE: 'wasm' }, 'wasm'],
  ]) {
    const result = node([engine], env);
    expect([jsonFrom(result), result.stderr]).toEqual([expect.objectContaining({ name, device: 'cpu', sum: 3 }), '']);
  }
});

test('without the addon it falls back to wasm, with one warning that says how to get the fast engine', () => {
  const result = node(withoutAddon, noGpu);
  expect(jsonFrom(result)).toMatchObject({ name: 'wasm', sum: 3 });
  expect(result.stderr.match(/^onecycle: /gm)).toHaveLength(1);
  expect(result.stderr).toMatch(/Falling back to the wasm engine[^]*C\+\+ compiler[^]*build-addon\.js/);
});

test('there is no fallback from a choice, or from a bad setting', () => {
  expect(node(withoutAddon, { ONECYCLE_ENGINE: 'cpu' })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Prebuilt package[^]*Build from source[^]*build-addon\.js/),
  });
  expect(node([engine], { ...noGpu, ONECYCLE_THREADS: '0' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('ONECYCLE_THREADS'),
  });
  expect(node([engine], { ONECYCLE_ENGINE: 'cuda' })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no engine "cuda".*"cpu", "tensorflow", "wasm"/),
  });
});

test('asking for a GPU where none is usable fails, with the command that mends it', () => {
  expect(node([engine], { ...noGpu, ONECYCLE_DEVICE: 'gpu' })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/setup.* --gpu/),
  });
});

test('tensorflow that is not set up, or not installed, gives the command that mends it', () => {
  const env = { ONECYCLE_ENGINE: 'tensorflow', ONECYCLE_HOME: scratchFolder(), NODE_PATH: '' };
  expect(node([engine], env)).toMatchObject({ status: 1, stderr: expect.stringMatching(/tensorflow: [^]*setup/) });

  const app = scratchFolder();
  mkdirSync(join(app, 'node_modules/@onecycle'), { recursive: true });
  symlinkSync(
    fileURLToPath(new URL('../node_modules/@onecycle/core', import.meta.url)),
    join(app, 'node_modules/@onecycle/core'),
  );
  copyFileSync(engine, join(app, 'app.mjs'));
  expect(node([join(app, 'app.mjs')], env)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('npm install @onecycle/engine-tensorflow'),
  });
});
