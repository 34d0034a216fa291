import * as tf from '@tensorflow/tfjs-core';
import { reduceOps } from '../addon.js';
import type { CpuBackend } from '../backend.js';
import { hasFloats, tfjsKernel, type Kernel, type UnaryInputs } from './kernel.js';

export const reduceKernels: readonly Kernel[] = reduceOps.map((name, op) =>
  tfjsKernel(name, (backend, { x }: UnaryInputs, attrs: Partial<tf.SumAttrs & tf.MaxAttrs>) => {
    if (!hasFloats(x)) return undefined;
    const axes = tf.util.parseAxisParam(attrs.axis ?? attrs.reductionIndices ?? [...x.shape.keys()], x.shape);
    const keptShape = x.shape.map((size, axis) => (axes.includes(axis) ? 1 : size));
    const shape = attrs.keepDims ? keptShape : x.shape.filter((_, axis) => !axes.includes(axis));
    const passes = planPasses(x.shape, keptShape);
    if (passes.length === 0) return backend.share(x, shape);
    return backend.compute(shape, (y) => runPasses(backend, op, passes, backend.floats(x), y));
  }),
);

/** Reduces the middle axis. */
type Pass = [outer: number, size: number, inner: number];

/** One pass for each run of neighbouring axes that are reduced, from the last run to the first. */
function planPasses(shape: number[], keptShape: number[]): Pass[] {
  const passes: Pass[] = [];
  let outer = tf.util.sizeFromShape(shape);
  let inner = 1;
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    outer /= shape[axis];
    inner *= keptShape[axis];
    if (shape[axis] === keptShape[axis]) continue;
    const previous = passes.at(-1);
    if (previous?.[2] === inner) passes[passes.length - 1] = [outer, previous[1] * shape[axis], inner];
    else passes.push([outer, shape[axis], inner]);
  }
  return passes;
}

function runPasses(backend: CpuBackend, op: number, [pass, ...rest]: Pass[], x: Float32Array, y: Float32Array): void {
  if (rest.length === 0) {
    backend.addon.reduce(op, ...pass, x, y);
    return;
  }
  const [outer, , inner] = pass;
  backend.borrow(outer * inner, (partial) => {
    backend.addon.reduce(op, ...pass, x, partial);
    runPasses(backend, op, rest, partial, y);
  });
}
