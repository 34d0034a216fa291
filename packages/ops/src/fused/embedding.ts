import * as tf from '@tensorflow/tfjs-core';
import { differentiable } from '../autodiff/recording.js';
import { badOption, checkAxes, checkFloats } from '../checks.js';
import { OpError } from '../errors.js';
import { shapeOf } from '../shape.js';
import { fusedKernel } from './kernel.js';
import { scatterRows } from './rows.js';

/** The options of `embedding`. */
export interface EmbeddingOptions {
  /** This row is read like any other, but gets no gradient. */
  readonly padIndex?: number;
}

/** The row of each id: weight `[rows, width]` and int32 ids `[...]` give `[..., width]`. */
export function embedding(weight: tf.Tensor, ids: tf.Tensor, { padIndex }: EmbeddingOptions = {}): tf.Tensor {
  const op = 'embedding';
  checkFloats(op, { weight });
  checkAxes(op, 'weight', weight, ['rows', 'width']);
  if (ids.dtype !== 'int32') throw new OpError('BAD_DTYPE', `${op}: ids is ${ids.dtype}. Cast it to int32.`);
  const [rows] = shapeOf(weight);
  if (padIndex !== undefined && !(Number.isInteger(padIndex) && padIndex >= 0 && padIndex < rows)) {
    throw badOption(op, 'padIndex', padIndex, `a row of the weight, from 0 to ${rows - 1}`);
  }

  const [y] = embeddingKernel({ weight, ids }, {});
  return differentiable(op, y, {
    inputs: { weight },
    save: { ids },
    gradient: (dy, { ids }) => ({ weight: () => embeddingGrad({ ids, dy }, { rows, padIndex: padIndex ?? -1 })[0] }),
  });
}

/** Throws the error that the `Embedding` kernel of every engine owes for an id outside the rows. */
export function checkEmbeddingIds(ids: Int32Array, rows: number): void {
  for (const id of ids) {
    if (id >= 0 && id < rows) continue;
    throw new OpError(
      'ID_OUT_OF_RANGE',
      `embedding: id ${id} is outside the ${rows} rows of the weight, 0 to ${rows - 1}. ` +
        'Give the weight one row for each entry of the vocabulary that made the ids.',
    );
  }
}

const embeddingKernel = fusedKernel('Embedding', ({ weight, ids }) => {
  checkEmbeddingIds(ids.dataSync<'int32'>(), shapeOf(weight)[0]);
  return [tf.gather(weight, ids)];
});

export const embeddingGrad = fusedKernel('EmbeddingGrad', ({ ids, dy }, { rows, padIndex }) => {
  const sums = scatterRows(dy, ids, rows);
  if (padIndex < 0) return [sums];
  const isPadding = tf.equal(tf.range(0, rows, 1, 'int32'), tf.scalar(padIndex, 'int32'));
  return [tf.where(tf.expandDims(isPadding, 1), 0, sums)];
});
