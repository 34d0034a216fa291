import type { QrnnInput } from '../addon.js';
import type { CpuBackend } from '../backend.js';
import { fusedKernel, type Inputs, type Kernel } from './kernel.js';

export const qrnnKernels: readonly Kernel[] = [
  fusedKernel('Qrnn', (backend, inputs) => {
    const sequence = inputs.sums.shape.with(2, inputs.c.shape[1]);
    return backend.computeAll([sequence, sequence], (y, cells) =>
      backend.addon.qrnn(...inputOf(backend, inputs), y, cells),
    );
  }),

  fusedKernel('QrnnGrad', (backend, inputs) => {
    const [cells, dy] = [backend.floats(inputs.cells), backend.floats(inputs.dy)];
    return backend.computeAll([inputs.sums.shape, inputs.c.shape], (dSums, dc) =>
      backend.addon.qrnnGrad(...inputOf(backend, inputs), cells, dy, dSums, dc),
    );
  }),
];

function inputOf(backend: CpuBackend, { sums, c }: Inputs<'Qrnn'>): QrnnInput {
  return [sums.shape[0], sums.shape[1], c.shape[1], backend.floats(sums), backend.floats(c)];
}
