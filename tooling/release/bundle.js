// Writes the root's dist/, which is what an install from git holds: every package, unchanged, in a node_modules of
// their own, and a module for each entry point that exports it again. `onecycle/vision` is thus `@onecycle/vision`, and
// all share one core. What they need from other people is in the root's `dependencies`.
import { copyFileSync, existsSync, rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import { pack, unpack, withScratchFolder } from './packing.js';
import { publishedPackages, root, write } from './workspace.js';

const dist = join(root, 'dist');
const bundled = (name) => join(dist, 'node_modules', name);

rmSync(dist, { recursive: true, force: true });
await withScratchFolder(async (scratch) => {
  for (const [name, tarball] of Object.entries(await pack(scratch))) unpack(tarball, bundled(name));
});

// npm prepares a git dependency on the machine that will use it, so the addon that was just compiled suits.
const addon = `engine-cpu/dist/${process.platform}-${process.arch}.node`;
if (existsSync(join(root, 'packages', addon)))
  copyFileSync(join(root, 'packages', addon), bundled(`@onecycle/${addon}`));

for (const { id, manifest } of publishedPackages()) {
  for (const subpath of Object.keys(manifest.exports).filter((subpath) => subpath !== './package.json')) {
    const source = `export * from '${posix.join(manifest.name, subpath)}';\n`;
    for (const extension of ['.js', '.d.ts']) write(join(dist, 'entries', id, subpath) + extension, source);
  }
  for (const [command, script] of Object.entries(manifest.bin ?? {})) {
    const source = `#!/usr/bin/env node\nimport '../node_modules/${manifest.name}/${script}';\n`;
    write(join(dist, 'bin', `${command}.js`), source, { mode: 0o755 });
  }
}
