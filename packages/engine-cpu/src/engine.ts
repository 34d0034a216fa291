import type { Engine, EngineInfo } from '@onecycle/ops';
import { configure } from './settings.js';

/** The default engine: threaded SIMD kernels on the CPU. */
export const engine: Engine = {
  name: 'cpu',

  async activate(): Promise<EngineInfo> {
    const settings = configure({});
    // Imported late, because loading tfjs's packages registers things.
    const { useBackend } = await import('./register.js');
    await useBackend();
    return { name: 'cpu', device: 'cpu', ...settings };
  },
};
