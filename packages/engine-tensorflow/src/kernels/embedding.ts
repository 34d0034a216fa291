import { checkEmbeddingIds } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { op } from '../runtime/ops.js';
import { fused, sizesOf } from './kernel.js';

/** The ids are checked here, since a GPU answers a stray one with zeros. */
const embedding = fused('Embedding', ({ weight, ids }) => {
  checkEmbeddingIds(ids.dataSync<'int32'>(), sizesOf(weight)[0]);
  return [op('GatherV2', [weight, ids, tf.scalar(0, 'int32')])];
});

const embeddingGrad = fused('EmbeddingGrad', ({ ids, dy }, { rows, padIndex }) => {
  const segments = padIndex < 0 ? ids : withoutPadding(ids, padIndex);
  return [op('UnsortedSegmentSum', [dy, segments, tf.scalar(rows, 'int32')])];
});

export const embeddingKernels = [embedding, embeddingGrad];

/** TensorFlow leaves a negative id out of the sums. */
function withoutPadding(ids: tf.Tensor, padIndex: number): tf.Tensor {
  const segments = ids.dataSync<'int32'>().map((id) => (id === padIndex ? -1 : id));
  return tf.tensor(segments, ids.shape, 'int32');
}
