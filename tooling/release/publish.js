// Publishes a platform package for each prebuild, and then every package whose version the registry lacks. It goes to
// the registry that npm is configured with, and can be run again after a failure.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { packingEnvironment, removeStaleOutput, withScratchFolder } from './packing.js';
import { writePlatformPackages } from './platform-packages.js';
import { publishedPackages, root, run } from './workspace.js';

function isPublished({ name, version }) {
  const { stdout } = spawnSync('npm', ['view', `${name}@${version}`, 'version'], { cwd: root, encoding: 'utf8' });
  return stdout?.trim() === version;
}

if (publishedPackages().some(({ manifest }) => manifest.version === '0.0.0'))
  throw new Error('Some packages have no version yet. Run: npm run release:version');

removeStaleOutput();
await withScratchFolder((scratch) => {
  const platforms = writePlatformPackages(scratch);
  if (platforms.length === 0) throw new Error('There is no prebuilt addon to publish. Run: npm run prebuilds');
  for (const { folder, manifest } of platforms) {
    if (!isPublished(manifest)) run('npm', ['publish', folder, '--access=public'], { stdio: 'inherit' });
  }
  run(join(root, 'tooling/node_modules/.bin/changeset'), ['publish'], {
    env: packingEnvironment(platforms),
    stdio: 'inherit',
  });
});
