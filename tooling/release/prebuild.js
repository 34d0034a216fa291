// Compiles the addon for a platform package, into build/prebuilds/<platform>-<arch>.node.
//
//   npm run prebuilds [-- x64 arm64]   By default, this machine's architecture. On Linux, another needs Debian's
//                                      cross compiler, such as g++-aarch64-linux-gnu.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { PREBUILDS } from './platform-packages.js';
import { root, run } from './workspace.js';

const TRIPLETS = { x64: 'x86_64-linux-gnu', arm64: 'aarch64-linux-gnu' };
/** What the Linux builds of Node.js 20 need themselves. */
const NEWEST_ALLOWED = { GLIBC: '2.28', GLIBCXX: '3.4.25', CXXABI: '1.3.11' };

function linuxSettings(arch) {
  // The build splits its flags at spaces, so the path is relative.
  const CXXFLAGS = '-s -include tooling/release/old-symbols.h';
  return arch === process.arch ? { CXXFLAGS } : { CXXFLAGS, CXX: `${TRIPLETS[arch]}-g++` };
}

function checkSymbolVersions(addon) {
  const symbols = run('readelf', ['--dyn-syms', '--wide', addon]).matchAll(/\S+@(GLIBC|GLIBCXX|CXXABI)_([\d.]+)/g);
  const tooNew = [...symbols]
    .filter(([, library, version]) => version.localeCompare(NEWEST_ALLOWED[library], 'en', { numeric: true }) > 0)
    .map(([symbol]) => symbol);
  if (tooNew.length === 0) return;
  rmSync(addon);
  throw new Error(`Node.js runs on systems that lack ${tooNew.join(', ')}. Bind older versions in old-symbols.h.`);
}

const named = process.argv.slice(2);
for (const arch of named.length > 0 ? named : [process.arch]) {
  if (!Object.hasOwn(TRIPLETS, arch)) throw new Error(`The architecture must be x64 or arm64, not "${arch}".`);
  const isLinux = process.platform === 'linux';
  const addon = join(PREBUILDS, `${process.platform}-${arch}.node`);
  const settings = isLinux ? linuxSettings(arch) : { MACOSX_DEPLOYMENT_TARGET: '11.0' };
  run(process.execPath, [join(root, 'packages/engine-cpu/scripts/build-addon.js'), '--arch', arch, '--out', addon], {
    env: { ...process.env, ...settings },
    stdio: 'inherit',
  });
  if (isLinux) checkSymbolVersions(addon);
  console.log(addon);
}
