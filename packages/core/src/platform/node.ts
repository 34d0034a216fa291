import { setImmediate } from 'node:timers/promises';
import type { Platform } from './platform.js';

export const platform: Platform = {
  terminal: {
    get interactive() {
      return process.stderr.isTTY && process.env.TERM !== 'dumb';
    },
    get columns() {
      return process.stderr.columns || 80;
    },
    write: (text) => void process.stderr.write(text),
  },
  engines: new Map([['cpu', async () => (await import('@onecycle/engine-cpu')).engine]]),
  environmentVariable: (name) => process.env[name] || undefined,
  yieldToEventLoop: () => setImmediate(),
  readTensorFile: async (path) => (await import('@onecycle/hub')).readSafetensors(path),
  writeTensorFile: async (path, file) => (await import('@onecycle/hub')).writeSafetensors(path, file),
};
