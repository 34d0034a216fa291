import type { LstmShape } from '../addon.js';
import type { CpuBackend } from '../backend.js';
import { fusedKernel, type Inputs, type Kernel } from './kernel.js';
import { linearInto } from './mat-mul.js';

type Results = [y: Float32Array, h: Float32Array, c: Float32Array, gates: Float32Array, cells?: Float32Array];

export const lstmKernels: readonly Kernel[] = [
  fusedKernel('Lstm', (backend, inputs, { trace }) => {
    const [rows, steps] = inputs.x.shape;
    const state = inputs.c.shape;
    const sequence = [rows, steps, state[1]];
    const gates = [rows, steps, 4 * state[1]];
    if (trace) {
      return backend.computeAll([sequence, state, state, gates, sequence], (...results) =>
        runSteps(backend, inputs, results as Results),
      );
    }
    return backend.computeAll([sequence, state, state], (y, h, c) =>
      backend.borrow(4 * y.length, (sums) => runSteps(backend, inputs, [y, h, c, sums])),
    );
  }),

  fusedKernel('LstmGrad', (backend, inputs) => {
    const shape = inputs.dy.shape as LstmShape;
    const [weightHh, c, gates, cells, dy] = [inputs.weightHh, inputs.c, inputs.gates, inputs.cells, inputs.dy].map(
      (input) => backend.floats(input),
    );
    return backend.computeAll([inputs.gates.shape, inputs.c.shape], (dSums, dc) =>
      backend.products.lstmGrad(...shape, weightHh, c, gates, cells, dy, dSums, dc),
    );
  }),
];

function runSteps(backend: CpuBackend, inputs: Inputs<'Lstm'>, [y, lastH, lastC, gates, cells]: Results): void {
  const [rows, steps] = inputs.x.shape;
  const shape: LstmShape = [rows, steps, inputs.c.shape[1]];
  linearInto(backend, { x: inputs.x, weight: inputs.weightIh, bias: inputs.bias }, gates);
  // Packing the recurrent weights does not pay for one step, so then their product is an ordinary one.
  if (steps === 1) {
    backend.borrow(gates.length, (recurrent) => {
      linearInto(backend, { x: inputs.h, weight: inputs.weightHh }, recurrent);
      backend.addon.scaledAdd(gates.length, 1, 1, gates, recurrent, gates);
    });
  }
  const weightHh = steps === 1 ? undefined : backend.floats(inputs.weightHh);
  const [h, c] = [backend.floats(inputs.h), backend.floats(inputs.c)];
  backend.products.lstm(...shape, weightHh, h, c, gates, y, lastH, lastC, cells);
}
