import { decodeSafetensors } from '@onecycle/hub/safetensors';
import { OnecycleError } from '../support/errors.js';
import type { Platform } from './platform.js';

export const platform: Platform = {
  terminal: { interactive: false, columns: 80, write: (text) => console.info(text.trimEnd()) },
  engines: new Map([['wasm', async () => (await import('@onecycle/engine-wasm')).engine]]),
  bestEngines: () => Promise.resolve(['wasm']),
  environmentVariable: () => undefined,
  yieldToEventLoop: () => new Promise((resolve) => setTimeout(resolve)),
  async readTensorFile(url) {
    const response = await fetch(url);
    if (!response.ok)
      throw new OnecycleError('BAD_MODEL_FILE', `${url} answered ${response.status}. Check the address.`);
    return decodeSafetensors(new Uint8Array(await response.arrayBuffer()), url);
  },
  writeTensorFile: (path) =>
    Promise.reject(new OnecycleError('BAD_OPTION', `A browser cannot write ${path}. Save and export from Node.`)),
};
