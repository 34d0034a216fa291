import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { expect, it } from 'vitest';

const root = join(import.meta.dirname, '..');
const imports = `import { engine } from '@onecycle/engine-wasm'; import * as tf from '@tensorflow/tfjs-core';`;

/** The value of an expression in a fresh process. */
function evaluate(expression) {
  const input = `${imports} console.log(JSON.stringify(${expression}));`;
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module'], { cwd: root, input, stdio: 'pipe' }));
}

it('registers nothing at import', () => {
  expect(evaluate('tf.engine().backendNames()')).toEqual([]);
});

it('says what it runs on, and keeps one backend however often it is activated', () => {
  const info = { name: 'wasm', device: 'cpu', instructionSet: 'simd128', threads: 1 };
  const results = evaluate(`[
    await Promise.all([engine.activate(), engine.activate()]),
    tf.backend() === (await engine.activate(), tf.backend()),
    tf.backend().wasm.tfjs.getThreadsCount(),
  ]`);
  expect(results).toEqual([[info, info], true, 1]);
});

it("leaves the process's error listeners as they were", () => {
  const listeners = `['uncaughtException', 'unhandledRejection'].map((event) => process.listenerCount(event))`;
  const counts = evaluate(`(process.on('unhandledRejection', () => {}), await engine.activate(), ${listeners})`);
  expect(counts).toEqual([0, 1]);
});

it('says what it needs where there is no WebAssembly', () => {
  const message = evaluate('(delete globalThis.WebAssembly, await engine.activate().catch((error) => error.message))');
  expect(message).toMatch(/needs WebAssembly with SIMD/);
});

it('bundles for a browser into one file, which computes with neither Node nor a network', async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: `${imports} globalThis.result = engine.activate().then(() => tf.matMul([[1, 2]], [[3], [4]]).dataSync()[0]);`,
      resolveDir: root,
    },
    bundle: true,
    platform: 'browser',
    write: false,
  });
  const page = createContext({ atob, TextDecoder, TextEncoder, performance, console, setTimeout, document: {} });
  runInContext(`globalThis.window = globalThis; ${outputFiles[0].text}`, page);
  expect(await page.result).toBe(11);
});
