/** The places that may hold tfjs-node-gpu with a compiled binding. */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const TFJS_NODE = { name: '@tensorflow/tfjs-node-gpu', version: '4.22.0' } as const;
export const TENSORFLOW_VERSION = '2.21';

export type Device = 'gpu' | 'cpu';

/** A folder that is laid out as the npm package is after its install script. */
export interface Installation {
  readonly origin: string;
  readonly folder: string;
  readonly hasCuda: boolean;
}

export const bindingIn = (folder: string): string => join(folder, 'lib', 'napi-v8', 'tfjs_binding.node');
export const isBuilt = ({ folder }: Installation): boolean => existsSync(bindingIn(folder));

/** Best first. They need not exist. */
export function installations(): Installation[] {
  const stock = stockInstallation();
  return [ownInstallation('gpu'), ownInstallation('cpu'), ...(stock ? [stock] : [])];
}

/** What the set-up command makes. */
export function ownInstallation(device: Device): Installation {
  const name = [TENSORFLOW_VERSION, device, 'tfjs', TFJS_NODE.version, process.platform, process.arch].join('-');
  return {
    origin: `The ${device.toUpperCase()} build`,
    folder: join(cacheFolder(), 'tensorflow', name),
    hasCuda: device === 'gpu',
  };
}

/** By path, since that works in a checkout and in any package manager's layout. */
export function setupCommand(device: Device): string {
  const script = fileURLToPath(new URL('../bin/setup.js', import.meta.url));
  return `node "${script}"${device === 'gpu' ? ' --gpu' : ''}`;
}

function stockInstallation(): Installation | undefined {
  try {
    const manifest = createRequire(import.meta.url).resolve(`${TFJS_NODE.name}/package.json`);
    return { origin: `The package ${TFJS_NODE.name}`, folder: dirname(manifest), hasCuda: true };
  } catch {
    return undefined;
  }
}

/** The folder that `@onecycle/hub` caches in. */
function cacheFolder(): string {
  const chosen = process.env.ONECYCLE_HOME;
  return chosen ? resolve(chosen.replace(/^~(?=$|[/\\])/, homedir)) : join(platformCache(), 'onecycle');
}

function platformCache(): string {
  const { LOCALAPPDATA, XDG_CACHE_HOME = '' } = process.env;
  if (process.platform === 'win32') return LOCALAPPDATA || join(homedir(), 'AppData', 'Local');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches');
  return isAbsolute(XDG_CACHE_HOME) ? XDG_CACHE_HOME : join(homedir(), '.cache');
}
