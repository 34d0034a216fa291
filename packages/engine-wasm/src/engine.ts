import type { Engine, EngineInfo } from '@onecycle/ops';

/** The engine for browsers, and for machines with no compiler: WebAssembly with SIMD, on the calling thread. */
export const engine: Engine = {
  name: 'wasm',

  async activate(): Promise<EngineInfo> {
    // Imported late, because loading tfjs's packages registers things.
    const { useBackend } = await import('./register.js');
    await useBackend();
    return { name: 'wasm', device: 'cpu', instructionSet: 'simd128', threads: 1 };
  },
};
