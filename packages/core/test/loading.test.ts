import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const folder = fileURLToPath(new URL('..', import.meta.url));

/** Runs a script on the built package, in a plain Node process. */
function run(script, env = {}) {
  const source = `import * as oc from '@onecycle/core'; const { tf } = oc; try { ${script} } catch (error) { console.log(error.message); }`;
  return execFileSync(process.execPath, ['--input-type=module', '-e', source], {
    cwd: folder,
    env: { ...process.env, ...env },
    encoding: 'utf8',
  }).trim();
}

test("tfjs's gradients work under native ESM, on the cpu engine", () => {
  expect(run('console.log((await oc.ready()).name, tf.grad((x) => tf.square(x))(tf.scalar(3)).dataSync()[0])')).toBe(
    'cpu 6',
  );
});

test('a tensor made before any engine says what to call', () => {
  expect(run('tf.tensor([1])')).toContain('await ready()');
  expect(run('try { tf.tensor([1]); } catch {} await oc.ready(); console.log(tf.add(1, 2).dataSync()[0])')).toBe('3');
});

test('an engine that was chosen and cannot load is an error', () => {
  expect(run('await oc.ready()', { ONECYCLE_ENGINE: 'gpu' })).toMatch(/no engine "gpu".*"cpu"/);
  expect(run('await oc.ready()', { ONECYCLE_ENGINE: 'cpu', ONECYCLE_THREADS: 'many' })).toMatch(
    /cpu: .*ONECYCLE_THREADS/,
  );
});

test('the main entry bundles for a browser', async () => {
  const { metafile } = await build({
    entryPoints: ['dist/index.js'],
    absWorkingDir: folder,
    bundle: true,
    platform: 'browser',
    format: 'esm',
    write: false,
    metafile: true,
  });
  const inputs = Object.keys(metafile.inputs);
  expect(inputs).toContain('dist/platform/browser.js');
  expect(inputs.filter((input) => /engine-cpu|platform\/node/.test(input))).toEqual([]);
});
