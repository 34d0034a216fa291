import { type Linear, type StateTensor, type Tensor, tf, toTensor } from '@onecycle/core';
import { carried, extended, stepsOf } from '../carried.js';
import { type LayersConfig, MultiHeadAttention, projection } from './layers.js';

/** `[count, width]`: the sines and then the cosines of the distances from `count - 1` down to 0. */
export function distanceWaves(count: number, width: number): Tensor {
  const half = width / 2;
  const data = new Float32Array(count * width);
  for (let wave = 0; wave < half; wave++) {
    const frequency = 10_000 ** (-wave / half);
    for (let row = 0; row < count; row++) {
      const angle = (count - 1 - row) * frequency;
      data[row * width + wave] = Math.sin(angle);
      data[row * width + half + wave] = Math.cos(angle);
    }
  }
  return toTensor({ data, shape: [count, width] });
}

/** Attends to the input and to a memory of earlier inputs, by their content and by how far back they are. */
export class RelativeAttention extends MultiHeadAttention {
  readonly distance: Linear;
  readonly memory: StateTensor;
  readonly #memLen: number;

  constructor(config: LayersConfig & { readonly memLen: number }) {
    super(config);
    this.distance = projection(config.dModel, this.key.nOut, config.bias);
    this.memory = carried(0, config.dModel);
    this.#memLen = config.memLen;
  }

  /** `u` and `v` are what every query asks of contents and of distances. */
  protected forward(x: Tensor, spans: Tensor, waves: Tensor, u: Tensor, v: Tensor): Tensor {
    const context = extended(this.memory, x, this.#memLen);
    const q = this.query.call(x);
    const bias = this.#scoresOfDistances(tf.mul(tf.add(q, v), this.scale), this.distance.call(waves));
    return this.attend(tf.add(q, u), this.key.call(context), this.value.call(context), { causal: true, spans, bias });
  }

  /** `[n, heads, queries, keys]`, from queries `[n, queries, width]` and a key for each distance, farthest first. */
  #scoresOfDistances(q: Tensor, distances: Tensor): Tensor {
    const [n, heads, queries, keys] = [q.shape[0], this.heads, stepsOf(q), distances.shape[0]];
    const byHead = (x: Tensor): Tensor => tf.transpose(tf.reshape(x, [-1, heads, this.key.nOut / heads]), [1, 0, 2]);
    const byDistance = tf.reshape(tf.matMul(byHead(q), byHead(distances), false, true), [heads * n, queries, keys]);
    // Read with rows one shorter than they were written, each query's scores slide under the keys at their distances.
    const padded = tf.reshape(tf.concat([tf.zeros([heads * n, queries, 1]), byDistance], 2), [heads * n, -1]);
    return tf.transpose(tf.reshape(tf.slice(padded, [0, queries]), [heads, n, queries, keys]), [1, 0, 2, 3]);
  }
}
