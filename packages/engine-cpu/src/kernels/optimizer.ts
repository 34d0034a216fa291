import { fusedKernel, type Kernel } from './kernel.js';

export const optimizerKernels: readonly Kernel[] = [
  fusedKernel('ScaledAdd', (backend, { x, y }, { a, b }) =>
    backend.compute(x.shape, (sum) =>
      backend.addon.scaledAdd(sum.length, a, b, backend.floats(x), backend.floats(y), sum),
    ),
  ),

  fusedKernel('AdamStep', (backend, inputs, { lr, mom, sqrMom, eps, wd, step }) => {
    const { shape } = inputs.param;
    const settings = [lr, mom, sqrMom, eps, wd, step] as const;
    const [param, grad, avg, sqrAvg] = [inputs.param, inputs.grad, inputs.avg, inputs.sqrAvg].map((input) =>
      backend.floats(input),
    );
    return backend.computeAll([shape, shape, shape], (newParam, newAvg, newSqrAvg) =>
      backend.addon.adamStep(param.length, ...settings, param, grad, avg, sqrAvg, newParam, newAvg, newSqrAvg),
    );
  }),
];
