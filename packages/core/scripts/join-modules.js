// Joins the modules that tsc wrote into a few files. Node.js takes a millisecond over each module, and there are over 100.
import { build } from 'esbuild';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const dist = join(import.meta.dirname, '../dist');

/** The version is read at run time, as a release changes it after the build. */
const liveManifest = {
  name: 'live-manifest',
  setup: (bundler) =>
    bundler.onResolve({ filter: /package\.json$/ }, () => ({ path: '@onecycle/core/package.json', external: true })),
};

const { outputFiles } = await build({
  absWorkingDir: dist,
  // What `exports` and `imports` in package.json name.
  entryPoints: ['./index.js', './folders/index.js', './platform/node.js', './platform/browser.js'],
  packages: 'external',
  external: ['#platform'],
  plugins: [liveManifest],
  bundle: true,
  splitting: true,
  format: 'esm',
  // Summaries and errors show the names of classes.
  keepNames: true,
  outdir: dist,
  chunkNames: 'shared/[hash]',
  allowOverwrite: true,
  write: false,
});

for (const file of readdirSync(dist, { recursive: true })) if (file.endsWith('.js')) rmSync(join(dist, file));
for (const { path, contents } of outputFiles) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
}
