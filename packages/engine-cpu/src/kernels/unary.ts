import type * as tf from '@tensorflow/tfjs-core';
import { unaryOps } from '../addon.js';
import { hasFloats, tfjsKernel, type Kernel, type UnaryInputs } from './kernel.js';

export const unaryKernels: readonly Kernel[] = unaryOps.map((name, op) =>
  tfjsKernel(name, (backend, { x }: UnaryInputs, attrs?: Partial<tf.StepAttrs & tf.ClipByValueAttrs>) => {
    if (!hasFloats(x)) return undefined;
    const low = attrs?.alpha ?? attrs?.clipValueMin ?? 0;
    const high = attrs?.clipValueMax ?? 0;
    return backend.compute(x.shape, (y) => backend.addon.unary(op, y.length, low, high, backend.floats(x), y));
  }),
);
