import { correctedKernels } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { CpuBackend } from './backend.js';
import { attentionKernels } from './kernels/attention.js';
import { binaryKernels } from './kernels/binary.js';
import { convKernels } from './kernels/conv.js';
import { crossEntropyKernels } from './kernels/cross-entropy.js';
import { dropoutKernel } from './kernels/dropout.js';
import { embeddingKernels } from './kernels/embedding.js';
import { fillKernels } from './kernels/fill.js';
import { geluKernels } from './kernels/gelu.js';
import { indexingKernels } from './kernels/indexing.js';
import type { Kernel } from './kernels/kernel.js';
import { layerNormKernels } from './kernels/layer-norm.js';
import { lstmKernels } from './kernels/lstm.js';
import { matMulKernels } from './kernels/mat-mul.js';
import { movementKernels } from './kernels/movement.js';
import { normKernels } from './kernels/norm.js';
import { optimizerKernels } from './kernels/optimizer.js';
import { poolKernels } from './kernels/pool.js';
import { qrnnKernels } from './kernels/qrnn.js';
import { reduceKernels } from './kernels/reduce.js';
import { softmaxKernel } from './kernels/softmax.js';
import { unaryKernels } from './kernels/unary.js';
import { upsampleKernels } from './kernels/upsample.js';
import { warpKernels } from './kernels/warp.js';
import { loadAddon } from './loader.js';

const backendName = 'onecycle-cpu';
/** Above tfjs-backend-cpu's 1. */
const priority = 2;

const fastKernels: readonly Kernel[] = [
  ...convKernels,
  ...normKernels,
  ...poolKernels,
  ...lstmKernels,
  ...qrnnKernels,
  ...attentionKernels,
  ...layerNormKernels,
  ...geluKernels,
  ...embeddingKernels,
  ...crossEntropyKernels,
  dropoutKernel,
  ...warpKernels,
  ...upsampleKernels,
  ...optimizerKernels,
  ...matMulKernels,
  ...unaryKernels,
  ...binaryKernels,
  ...reduceKernels,
  softmaxKernel,
  ...movementKernels,
  ...indexingKernels,
  ...fillKernels,
];

/** Registers the backend and its kernels where they are missing, and makes it current. */
export async function useBackend(): Promise<CpuBackend> {
  const isRegistered = tf.engine().backendNames().includes(backendName);
  if (tf.getKernelsForBackend(backendName).length === 0) registerKernels();
  if (!isRegistered) tf.registerBackend(backendName, () => new CpuBackend(loadAddon()), priority);
  if (!(await tf.setBackend(backendName))) throw new Error(`tfjs could not start the backend ${backendName}.`);
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- another copy of this package may have made it
  return tf.backend() as CpuBackend;
}

/** Whatever has no fast kernel, and whatever a fast kernel declines, goes to tfjs-backend-cpu's. */
function registerKernels(): void {
  const kernels = new Map(tf.getKernelsForBackend('cpu').map((config) => [config.kernelName, config.kernelFunc]));
  for (const { name, run } of fastKernels) {
    const stock = kernels.get(name);
    kernels.set(name, (call) => {
      const { backend, inputs, attrs } = call;
      const outputs = (backend instanceof CpuBackend ? run(backend, inputs, attrs) : undefined) ?? stock?.(call);
      if (!outputs) throw new Error(`The kernel ${name} does not take these tensors.`);
      return outputs;
    });
  }
  for (const [kernelName, kernelFunc] of new Map([...kernels, ...correctedKernels]))
    tf.registerKernel({ kernelName, backendName, kernelFunc });
}
