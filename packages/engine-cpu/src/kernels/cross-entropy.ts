import { checkClassTargets, type CrossEntropyAttrs } from '@onecycle/ops';
import type { CrossEntropyInput } from '../addon.js';
import type { CpuBackend } from '../backend.js';
import { fusedKernel, type Inputs, type Kernel } from './kernel.js';

export const crossEntropyKernels: readonly Kernel[] = [
  fusedKernel('CrossEntropy', (backend, inputs, attrs) =>
    backend.compute([inputs.logits.shape[0]], (losses) =>
      backend.addon.crossEntropy(...checkedInput(backend, inputs, attrs), losses),
    ),
  ),

  fusedKernel('CrossEntropyGrad', (backend, inputs, attrs) =>
    backend.compute(inputs.logits.shape, (dLogits) =>
      backend.addon.crossEntropyGrad(...checkedInput(backend, inputs, attrs), backend.floats(inputs.dy), dLogits),
    ),
  ),
];

function checkedInput(
  backend: CpuBackend,
  { logits, target }: Inputs<'CrossEntropy'>,
  { ignoreIndex, smoothing }: CrossEntropyAttrs,
): CrossEntropyInput {
  const [rows, classes] = logits.shape;
  const targets = backend.ints(target);
  // The addon would refuse it too, but callers are owed the same error on every engine.
  checkClassTargets(targets, classes, ignoreIndex);
  return [rows, classes, ignoreIndex, smoothing, backend.floats(logits), targets];
}
