// The packages that carry engine-cpu's addon. They are made from the prebuilds at hand and named in no committed
// manifest, so neither the workspace nor a release asks a registry for one that was never published.
import { copyFileSync, existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readJson, root, write, writeJson } from './workspace.js';

export const PREBUILDS = join(root, 'build/prebuilds');

/** Writes a package for each prebuild into a folder of its own under `parent`. */
export function writePlatformPackages(parent) {
  const engine = readJson(join(root, 'packages/engine-cpu/package.json'));
  const addons = existsSync(PREBUILDS) ? readdirSync(PREBUILDS).filter((name) => name.endsWith('.node')) : [];
  return addons.map((addon) => {
    const platform = basename(addon, '.node');
    const [os, cpu] = platform.split('-');
    const folder = join(parent, platform);
    const manifest = {
      name: `${engine.name}-${platform}`,
      version: engine.version,
      description: `The prebuilt addon of ${engine.name} for ${platform}`,
      license: engine.license,
      repository: engine.repository,
      engines: engine.engines,
      os: [os],
      cpu: [cpu],
      // With musl, as on Alpine, the addon is built from source.
      libc: os === 'linux' ? ['glibc'] : undefined,
      type: 'commonjs',
      exports: './addon.node',
      preferUnplugged: true,
    };
    writeJson(join(folder, 'package.json'), manifest);
    write(join(folder, 'README.md'), `# ${manifest.name}\n\n${manifest.description}. That package installs it.\n`);
    copyFileSync(join(PREBUILDS, addon), join(folder, 'addon.node'));
    for (const name of ['LICENSE', 'NOTICE']) copyFileSync(join(root, name), join(folder, name));
    return { folder, manifest };
  });
}
