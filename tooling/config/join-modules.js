// Joins the modules that tsc wrote for the package in this folder into a few files: Node.js takes a millisecond over each.
// What `exports` and `imports` name stays in its place, and so do the files that are given as arguments.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';

const { build } = createRequire(resolve('package.json'))('esbuild');
const { name, exports, imports = {} } = JSON.parse(readFileSync('package.json', 'utf8'));
const named = Object.values({ ...exports, ...imports }).flatMap((conditions) => Object.values(conditions));

/** The version is read at run time, as a release changes it after the build. */
const liveManifest = {
  name: 'live-manifest',
  setup: (bundler) =>
    bundler.onResolve({ filter: /package\.json$/ }, () => ({ path: `${name}/package.json`, external: true })),
};

const { outputFiles } = await build({
  entryPoints: [...named.filter((path) => path.endsWith('.js')), ...process.argv.slice(2)],
  packages: 'external',
  external: Object.keys(imports),
  plugins: [liveManifest],
  bundle: true,
  splitting: true,
  format: 'esm',
  // Summaries and errors show the names of classes.
  keepNames: true,
  outbase: 'dist',
  outdir: 'dist',
  chunkNames: 'joined-[hash]',
  allowOverwrite: true,
  write: false,
});

/** Naming an arrow function each time that it is made would cost a small model several per cent of its step. */
const namingNoArrows = (code) => code.replace('var __name = (target, value) => ', '$&!target.prototype ? target : ');

for (const file of readdirSync('dist', { recursive: true })) if (file.endsWith('.js')) rmSync(join('dist', file));
for (const { path, text } of outputFiles) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, namingNoArrows(text));
}
