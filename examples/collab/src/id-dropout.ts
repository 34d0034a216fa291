import { type Callback, check, randomStream, tf } from '@onecycle/core';
import { UNKNOWN } from './ids.js';

/**
 * Hides a share `p` of the ids in training. The model thus learns what to expect of a user or an item that it has
 * never seen, which no training row would otherwise teach it.
 */
export function idDropout(p = 0.05): Callback {
  check.number('p of idDropout', p, { min: 0, below: 1 });
  return {
    name: 'idDropout',
    beforeBatch(batch) {
      if (!batch.training) return;
      // Unlike Math.random, a stream follows setSeed, and is saved with a fit that may resume.
      const random = randomStream('dropout');
      const ids = Int32Array.from(batch.x.dataSync(), (id) => (random.chance(p) ? UNKNOWN : id));
      batch.x = tf.tensor(ids, batch.x.shape);
    },
  };
}
