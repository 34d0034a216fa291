import type { AttentionAttrs } from '@onecycle/ops';
import type { AttentionInput } from '../addon.js';
import type { CpuBackend } from '../backend.js';
import { fusedKernel, type Inputs, type Kernel } from './kernel.js';

export const attentionKernels: readonly Kernel[] = [
  fusedKernel('Attention', (backend, inputs, attrs) =>
    backend.compute(inputs.q.shape, (y) => backend.addon.attention(...inputOf(backend, inputs, attrs), y)),
  ),

  fusedKernel('AttentionGrad', (backend, inputs, attrs) => {
    const shapes = [inputs.q, inputs.k, inputs.v, inputs.bias ?? []].flat().map(({ shape }) => shape);
    return backend.computeAll(shapes, (dq, dk, dv, dBias?: Float32Array) =>
      backend.addon.attentionGrad(...inputOf(backend, inputs, attrs), backend.floats(inputs.dy), dq, dk, dv, dBias),
    );
  }),
];

function inputOf(backend: CpuBackend, inputs: Inputs<'Attention'>, attrs: AttentionAttrs): AttentionInput {
  const { heads, causal, scale, p, seed } = attrs;
  const [[rows, queries, width], [, keys]] = [inputs.q.shape, inputs.k.shape];
  const [q, k, v] = [inputs.q, inputs.k, inputs.v].map((input) => backend.floats(input));
  const spans = inputs.spans ? backend.ints(inputs.spans) : new Int32Array(2 * rows).map((_, at) => (at % 2) * keys);
  return [
    rows,
    queries,
    keys,
    heads,
    width / heads,
    causal,
    scale,
    p,
    seed,
    q,
    k,
    v,
    backend.floats(inputs.bias),
    spans,
  ];
}
