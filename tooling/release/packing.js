import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writePlatformPackages } from './platform-packages.js';
import { publishedPackages, run } from './workspace.js';

export async function withScratchFolder(use) {
  const folder = mkdtempSync(join(tmpdir(), 'onecycle-release-'));
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** tsc leaves the output of a source that was moved or deleted. */
export function removeStaleOutput() {
  for (const { folder } of publishedPackages()) {
    for (const file of readdirSync(join(folder, 'dist'), { recursive: true })) {
      // These have no source of their own: the build joins several modules in each.
      if (file.startsWith('joined-')) continue;
      const stem = /^(.*)\.(js|d\.ts)$/.exec(file)?.[1];
      if (stem && !['.ts', '.d.ts'].some((extension) => existsSync(join(folder, 'src', stem + extension))))
        rmSync(join(folder, 'dist', file));
    }
  }
}

/** Under this environment, pnpm packs and publishes with the changes of `pnpmfile.cjs`. */
export function packingEnvironment(platforms, tarballs) {
  const platformPackages = Object.fromEntries(platforms.map(({ manifest }) => [manifest.name, manifest.version]));
  return {
    ...process.env,
    npm_config_pnpmfile: join(import.meta.dirname, 'pnpmfile.cjs'),
    ONECYCLE_PACKING: JSON.stringify({ platformPackages, tarballs }),
  };
}

/**
 * Packs the built packages, and gives each one's tarball by its name. They are as a registry would get them, unless
 * `standalone`: then they name each other by path, and come with the platform packages.
 */
export function pack(destination, { standalone = false } = {}) {
  removeStaleOutput();
  mkdirSync(destination, { recursive: true });
  const tarballOf = ({ name, version }) => join(destination, `${name.slice(1).replace('/', '-')}-${version}.tgz`);
  return withScratchFolder((scratch) => {
    const platforms = standalone ? writePlatformPackages(scratch) : [];
    const all = [...publishedPackages(), ...platforms];
    const tarballs = Object.fromEntries(all.map(({ manifest }) => [manifest.name, tarballOf(manifest)]));
    for (const { folder } of platforms) run('npm', ['pack', '--pack-destination', destination], { cwd: folder });
    run('pnpm', ['--filter=./packages/*', 'pack', '--pack-destination', destination], {
      env: packingEnvironment(platforms, standalone ? tarballs : undefined),
    });
    return tarballs;
  });
}

export function unpack(tarball, folder) {
  mkdirSync(folder, { recursive: true });
  run('tar', ['-xzf', tarball, '--strip-components=1'], { cwd: folder });
}
