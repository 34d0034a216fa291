import * as tf from '@tensorflow/tfjs-core';
import { binaryOps, reduceOps, unaryOps } from '../addon.js';
import { hasFloats, sizeOf, tfjsKernel, type Kernel } from './kernel.js';
import { layoutOf } from './layout.js';

export const softmaxKernel: Kernel = tfjsKernel(
  tf.Softmax,
  (backend, { logits }: { logits: tf.TensorInfo }, { dim }: tf.SoftmaxAttrs) => {
    const lastAxis = logits.shape.length - 1;
    if (!hasFloats(logits) || lastAxis < 0 || (dim !== -1 && dim !== lastAxis)) return undefined;
    const { addon } = backend;
    const x = backend.floats(logits);
    const classes = logits.shape[lastAxis];
    const rows = sizeOf(logits) / classes;
    const withEachRow = layoutOf([rows, classes], [classes, 1], [1, 0]);
    return backend.compute(logits.shape, (y) =>
      backend.borrow(rows, (perRow) => {
        addon.reduce(reduceOps.indexOf('Max'), rows, classes, 1, x, perRow);
        addon.binary(binaryOps.indexOf('Sub'), ...withEachRow, x, perRow, y);
        addon.unary(unaryOps.indexOf('Exp'), y.length, 0, 0, y, y);
        addon.reduce(reduceOps.indexOf('Sum'), rows, classes, 1, y, perRow);
        addon.binary(binaryOps.indexOf('RealDiv'), ...withEachRow, y, perRow, y);
      }),
    );
  },
);
