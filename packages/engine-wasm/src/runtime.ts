/**
 * Starts tfjs's Emscripten module from the embedded binary. tfjs's own loader looks for a file beside the script,
 * which bundlers leave behind, and lets Emscripten take over the uncaught errors of a Node process.
 */
import type { BackendWasm } from '@tensorflow/tfjs-backend-wasm';
import emscripten from '@tensorflow/tfjs-backend-wasm/wasm-out/tfjs-backend-wasm.js';
import { base64 } from './binary.js';

/** tfjs's module, with the members that its types leave to `@types/emscripten`. */
export type Runtime = BackendWasm['wasm'] & {
  readonly HEAPU8: Uint8Array;
  _malloc(bytes: number): number;
  _free(address: number): void;
  cwrap(name: string, result: 'number' | null, parameters: 'number'[]): (...values: number[]) => number;
};

type Factory = (settings: {
  instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): object;
}) => Promise<Runtime>;

export async function startRuntime(): Promise<Runtime> {
  const binary = await compile();
  const runtime = await new Promise<Runtime>((resolve, reject) => {
    withoutNewErrorListeners(() => {
      (emscripten as unknown as Factory)({
        instantiateWasm(imports, receive) {
          WebAssembly.instantiate(binary, imports).then(receive).catch(reject);
          return {};
        },
      }).then(resolve, reject);
    });
  });
  runtime.tfjs = {
    init: runtime.cwrap('init', null, []),
    initWithThreadsCount: runtime.cwrap('init_with_threads_count', null, ['number']),
    getThreadsCount: runtime.cwrap('get_threads_count', 'number', []),
    registerTensor: runtime.cwrap('register_tensor', null, ['number', 'number', 'number']),
    disposeData: runtime.cwrap('dispose_data', null, ['number']),
    dispose: runtime.cwrap('dispose', null, []),
  };
  return runtime;
}

async function compile(): Promise<WebAssembly.Module> {
  try {
    return await WebAssembly.compile(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)));
  } catch (cause) {
    throw new Error(
      `The wasm engine could not be compiled (${String(cause)}). It needs WebAssembly with SIMD: use a current ` +
        "browser, or Node without --jitless. A Content-Security-Policy must allow 'wasm-unsafe-eval'.",
      { cause },
    );
  }
}

function withoutNewErrorListeners(body: () => void): void {
  const host = (globalThis as { process?: Partial<NodeJS.EventEmitter> }).process;
  const before = ['uncaughtException', 'unhandledRejection'].map((event) => ({
    event,
    kept: host?.listeners?.(event),
  }));
  try {
    body();
  } finally {
    for (const { event, kept } of before) {
      const added = host?.listeners?.(event).filter((listener) => !kept?.includes(listener)) ?? [];
      for (const listener of added) host?.off?.(event, listener as () => void);
    }
  }
}
