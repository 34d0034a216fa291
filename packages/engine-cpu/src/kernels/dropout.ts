import { fusedKernel, type Kernel } from './kernel.js';

export const dropoutKernel: Kernel = fusedKernel('Dropout', (backend, { x }, { p, seed }) =>
  backend.compute(x.shape, (y) => backend.addon.dropout(y.length, p, seed >>> 0, backend.floats(x), y)),
);
