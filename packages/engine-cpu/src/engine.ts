import type { Engine, EngineInfo } from '@onecycle/ops';
import type { CpuBackend } from './backend.js';
import { configure } from './settings.js';

let backend: CpuBackend | undefined;

/** The default engine: threaded SIMD kernels on the CPU. */
export const engine: Engine = {
  name: 'cpu',

  async activate(): Promise<EngineInfo> {
    const settings = configure({});
    // Imported late, because loading tfjs's packages registers things.
    const { useBackend } = await import('./register.js');
    backend = await useBackend();
    const precisions = backend.addon.hasBf16() ? (['fp32', 'bf16'] as const) : (['fp32'] as const);
    return { name: 'cpu', device: 'cpu', ...settings, precisions };
  },

  setPrecision: (precision) => backend?.setPrecision(precision) ?? 'fp32',
};
