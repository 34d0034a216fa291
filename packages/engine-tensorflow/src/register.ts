import * as tf from '@tensorflow/tfjs-core';
import { convKernels } from './kernels/conv.js';
import { crossEntropyKernels } from './kernels/cross-entropy.js';
import { dropoutKernel } from './kernels/dropout.js';
import { embeddingKernels } from './kernels/embedding.js';
import { BACKEND_NAME } from './kernels/kernel.js';
import { linearKernel } from './kernels/linear.js';
import { mendStockKernels } from './kernels/mends.js';
import { normKernels } from './kernels/norm.js';
import { optimizerKernels } from './kernels/optimizer.js';
import { poolKernels } from './kernels/pool.js';
import { warpKernels } from './kernels/warp.js';
import { createBackend } from './runtime/backend.js';
import type { LoadedBinding } from './runtime/binding.js';
import { loadTfjsNode } from './runtime/tfjs-node.js';

const kernels: readonly tf.KernelConfig[] = [
  ...convKernels,
  ...normKernels,
  ...poolKernels,
  linearKernel,
  ...embeddingKernels,
  ...crossEntropyKernels,
  dropoutKernel,
  ...warpKernels,
  ...optimizerKernels,
];

/** Registers the backend and its kernels where they are missing, and makes it current. */
export async function useBackend({ binding, installation }: LoadedBinding): Promise<void> {
  if (!(BACKEND_NAME in tf.engine().registryFactory)) {
    const StockBackend = loadTfjsNode(installation.folder);
    mendStockKernels();
    tf.registerBackend(BACKEND_NAME, () => createBackend(StockBackend, binding));
  }
  for (const kernel of kernels) {
    if (tf.getKernel(kernel.kernelName, BACKEND_NAME) !== kernel) tf.registerKernel(kernel);
  }
  if (!(await tf.setBackend(BACKEND_NAME))) throw new Error(`tfjs could not start the backend ${BACKEND_NAME}.`);
}
