import { checkEmbeddingIds } from '@onecycle/ops';
import { fusedKernel, type Kernel } from './kernel.js';

export const embeddingKernels: readonly Kernel[] = [
  fusedKernel('Embedding', (backend, inputs) => {
    const [rows, width] = inputs.weight.shape;
    const ids = backend.ints(inputs.ids);
    checkEmbeddingIds(ids, rows);
    return backend.compute([...inputs.ids.shape, width], (y) =>
      backend.addon.embedding(rows, width, ids.length, ids, backend.floats(inputs.weight), y),
    );
  }),

  fusedKernel('EmbeddingGrad', (backend, inputs, { rows, padIndex }) => {
    const width = inputs.dy.shape[inputs.dy.shape.length - 1];
    const ids = backend.ints(inputs.ids);
    return backend.compute([rows, width], (dWeight) =>
      backend.addon.embeddingGrad(rows, width, ids.length, ids, dWeight, backend.floats(inputs.dy), padIndex),
    );
  }),
];
