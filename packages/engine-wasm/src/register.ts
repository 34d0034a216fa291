import { correctedKernels } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { WasmBackend } from './backend.js';
import { withLocalInputs } from './local-inputs.js';
import { convKernels } from './kernels/conv.js';
import { embeddingKernels } from './kernels/embedding.js';
import { inheritedKernels } from './kernels/inherited.js';
import type { Kernel } from './kernels/kernel.js';
import { matMulKernels } from './kernels/mat-mul.js';
import { movementKernels } from './kernels/movement.js';
import { normKernels } from './kernels/norm.js';
import { poolKernels } from './kernels/pool.js';
import { type Runtime, startRuntime } from './runtime.js';

const backendName = 'onecycle-wasm';
/** Above tfjs-backend-cpu's 1. */
const priority = 2;

const ownKernels: readonly Kernel[] = [
  ...convKernels,
  ...normKernels,
  ...poolKernels,
  ...embeddingKernels,
  ...matMulKernels,
  ...[...correctedKernels].map(([name, run]) => ({ name, run })),
  ...movementKernels,
];

let starting: Promise<Runtime> | undefined;

/** Registers the backend and its kernels where they are missing, and makes it current. */
export async function useBackend(): Promise<void> {
  const isRegistered = (): boolean => tf.engine().backendNames().includes(backendName);
  if (!isRegistered()) {
    const runtime = await (starting ??= startRuntime().finally(() => (starting = undefined)));
    if (!isRegistered()) tf.registerBackend(backendName, () => new WasmBackend(runtime), priority);
  }
  if (tf.getKernelsForBackend(backendName).length === 0) registerKernels();
  if (!(await tf.setBackend(backendName))) throw new Error(`tfjs could not start the backend ${backendName}.`);
}

function registerKernels(): void {
  const kernels = new Map([...inheritedKernels(), ...ownKernels].map((kernel) => [kernel.name, kernel.run]));
  for (const [kernelName, run] of kernels) {
    tf.registerKernel({
      kernelName,
      backendName,
      setupFunc: (tf.getKernel(kernelName, 'wasm') as tf.KernelConfig | undefined)?.setupFunc,
      kernelFunc: (call) => withLocalInputs(call, run),
    });
  }
}
