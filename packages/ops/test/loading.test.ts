import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';

const root = join(import.meta.dirname, '..');

it('registers nothing at import, and differentiates, in a plain Node process', () => {
  const script = `
    import '@tensorflow/tfjs-backend-cpu';
    import * as tf from '@tensorflow/tfjs-core';
    import { linear, registerGradients, withTape } from '@onecycle/ops';

    const atImport = tf.getGradient('Square') !== undefined;
    const [x, weight] = [tf.tensor([1, 2]), tf.tensor([[3, 4]])];
    const loss = (input) => tf.sum(tf.square(linear(input, weight)));
    const [ours] = withTape((tape) => tape.gradients(loss(x), [x]));
    registerGradients();
    console.log(JSON.stringify({ atImport, ours: ours.arraySync(), theirs: tf.grad(loss)(x).arraySync() }));
  `;
  const output = execFileSync(process.execPath, ['--input-type=module'], { cwd: root, input: script, stdio: 'pipe' });
  expect(JSON.parse(String(output))).toEqual({ atImport: false, ours: [66, 88], theirs: [66, 88] });
});

it('bundles for a browser, and imports nothing but the entry point of tfjs-core', async () => {
  const { metafile } = await build({
    entryPoints: [join(root, 'dist/index.js')],
    platform: 'browser',
    format: 'esm',
    bundle: true,
    packages: 'external',
    write: false,
    metafile: true,
  });
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports.map(({ path }) => path));
  expect(new Set(imports)).toEqual(new Set(['@tensorflow/tfjs-core']));
});

it("keeps Google's licence notice with the bundled gradients", () => {
  const bundle = readFileSync(join(root, 'dist/autodiff/stock-gradients.js'), 'utf8');
  expect(bundle).toMatch(/Copyright \d+ Google LLC.*\n.*Licensed under the Apache License/);
});
