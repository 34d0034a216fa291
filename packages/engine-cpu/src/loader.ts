import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { Addon } from './addon.js';

const platform = `${process.platform}-${process.arch}`;
const inPackage = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

let loaded: Addon | undefined;

/** The prebuilt addon for this platform, or else the one built from source. */
export function loadAddon(): Addon {
  loaded ??= findAddon();
  return loaded;
}

function findAddon(): Addon {
  const require = createRequire(import.meta.url);
  const candidates = [
    { origin: 'Prebuilt package', id: `@onecycle/engine-cpu-${platform}` },
    { origin: 'Build from source', id: inPackage(`dist/${platform}.node`) },
  ];
  const causes: string[] = [];
  for (const { origin, id } of candidates) {
    try {
      return require(id) as Addon;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      causes.push(`- ${origin} ${id}: ${code === 'MODULE_NOT_FOUND' ? 'not found' : message}`);
    }
  }
  const lines = [
    `onecycle's CPU engine could not load its native addon for ${platform}.`,
    ...causes,
    'To build it, install a C++ compiler (g++ or clang++), and run:',
    `  node "${inPackage('scripts/build-addon.js')}"`,
  ];
  throw Object.assign(new Error(lines.join('\n')), { code: 'ADDON_NOT_LOADED' });
}
