import type { Engine } from '@onecycle/ops';
import { setImmediate } from 'node:timers/promises';
import { isLeader } from '../support/team.js';
import { importIfInstalled } from './optional-package.js';
import type { Platform } from './platform.js';

const TENSORFLOW = '@onecycle/engine-tensorflow';

interface TensorflowPackage {
  readonly engine: Engine;
  hasUsableGpu(): Promise<boolean>;
}

const findTensorflow = (): Promise<TensorflowPackage | undefined> =>
  importIfInstalled(TENSORFLOW) as Promise<TensorflowPackage | undefined>;

async function loadTensorflow(): Promise<Engine> {
  const found = await findTensorflow();
  if (found) return found.engine;
  throw new Error(
    `${TENSORFLOW} is not installed. Run: npm install ${TENSORFLOW} && npx onecycle-setup-tensorflow --gpu`,
  );
}

export const platform: Platform = {
  terminal: {
    get interactive() {
      return process.stderr.isTTY && process.env.TERM !== 'dumb';
    },
    get columns() {
      return process.stderr.columns || 80;
    },
    write(text) {
      if (isLeader()) process.stderr.write(text);
    },
  },
  engines: new Map([
    ['cpu', async () => (await import('@onecycle/engine-cpu')).engine],
    ['tensorflow', loadTensorflow],
    ['wasm', async () => (await import('@onecycle/engine-wasm')).engine],
  ]),
  async bestEngines() {
    // Who asks for a GPU gets one, or an error.
    if (process.env.ONECYCLE_DEVICE === 'gpu') return ['tensorflow'];
    return (await (await findTensorflow())?.hasUsableGpu()) ? ['tensorflow'] : ['cpu', 'wasm'];
  },
  environmentVariable: (name) => process.env[name] || undefined,
  yieldToEventLoop: () => setImmediate(),
  readTensorFile: async (path) => (await import('@onecycle/hub')).readSafetensors(path),
  writeTensorFile: async (path, file) => (await import('@onecycle/hub')).writeSafetensors(path, file),
};
