import { getFiles } from '@onecycle/core/folders';
import { setImmediate } from 'node:timers/promises';
import type { Platform } from './platform.js';

const hub = (): Promise<typeof import('@onecycle/hub')> => import('@onecycle/hub');

export const platform: Platform = {
  unpack: async (archive) =>
    getFiles(await (await hub()).untarData(archive), { name: 'weights', extensions: ['.pth', '.pkl'] }),
  readTorchWeights: async (path) => (await hub()).readTorchWeights(path),
  readPickle: async (path) => (await hub()).readPickle(path),
  yieldToEventLoop: () => setImmediate(),
};
