import * as tf from '@tensorflow/tfjs-core';
import { differentiable } from '../autodiff/recording.js';
import { badOption, checkAxes, checkFloats, checkShapes, formatShape } from '../checks.js';
import type { AttentionAttrs, AttentionInputs } from '../contract.js';
import { OpError } from '../errors.js';
import { shapeOf } from '../shape.js';
import { dropout, type DropoutOptions } from './dropout.js';
import { fusedKernel } from './kernel.js';

/** The options of `attention`. */
export interface AttentionOptions {
  /** The last axis is cut into this many heads. */
  readonly heads: number;
  /** Hides later keys from each query. The queries stand at the last of the keys' steps. */
  readonly causal?: boolean;
  /** int32 `[n, 2]`: each sequence has only the keys from the first number up to, but without, the second. */
  readonly spans?: tf.Tensor | undefined;
  /** `[n, heads, queries, keys]`, added to the scores once they are scaled. */
  readonly bias?: tf.Tensor | undefined;
  /** Defaults to one over the root of a head's width. */
  readonly scale?: number | undefined;
  /** On the weights, after the softmax. */
  readonly dropout?: DropoutOptions | undefined;
}

type Inputs = AttentionInputs<tf.Tensor>;

const HIDDEN_SCORE = -1e30;

/** `softmax(q · kᵀ * scale + bias) · v` for each head: q `[n, queries, width]` and k, v `[n, keys, width]` give q's shape. */
export function attention(q: tf.Tensor, k: tf.Tensor, v: tf.Tensor, options: AttentionOptions): tf.Tensor {
  const { heads, causal = false, spans, bias, dropout: { p, seed } = { p: 0, seed: 0 } } = options;
  checkInputs({ q, k, v, spans, bias }, heads);
  const { scale = Math.sqrt(heads / shapeOf(q)[2]) } = options;
  if (!Number.isFinite(scale)) throw badOption('attention', 'scale', scale, 'a finite number');
  if (!(p >= 0 && p < 1)) throw badOption('attention', 'p', p, 'at least 0, and below 1');
  if (!Number.isInteger(seed)) throw badOption('attention', 'seed', seed, 'an integer');

  const attrs = { heads, causal, scale, p, seed: seed >>> 0 };
  const inputs: Record<'q' | 'k' | 'v', tf.Tensor> = { q, k, v, ...(spans && { spans }), ...(bias && { bias }) };
  const [y] = attentionKernel(inputs, attrs);
  return differentiable('attention', y, {
    inputs: { q, k, v, bias },
    save: inputs,
    gradient(dy, saved) {
      const [dq, dk, dv, dBias] = attentionGrad({ ...saved, dy }, attrs);
      return { q: () => dq, k: () => dk, v: () => dv, bias: dBias && (() => dBias) };
    },
  });
}

function checkInputs({ q, k, v, spans, bias }: Inputs, heads: number): void {
  const op = 'attention';
  checkFloats(op, { q, k, v, bias });
  checkAxes(op, 'q', q, ['batch', 'queries', 'width']);
  checkAxes(op, 'k', k, ['batch', 'keys', 'width']);
  const [[n, queries, width], [, keys]] = [shapeOf(q), shapeOf(k)];
  if (!(Number.isInteger(heads) && heads > 0 && width % heads === 0))
    throw badOption(op, 'heads', heads, `a divisor of the width, ${width}`);
  checkShapes(op, { k, v }, [n, keys, width], `with the batch and width of q ${formatShape(q.shape)}`);
  checkShapes(op, { bias }, [n, heads, queries, keys], 'one value for each score');
  checkShapes(op, { spans }, [n, 2], 'a start and an end for each sequence');
  if (spans && spans.dtype !== 'int32')
    throw new OpError('BAD_DTYPE', `${op}: spans is ${spans.dtype}. Cast it to int32.`);
}

const attentionKernel = fusedKernel('Attention', (inputs, attrs) => [
  joinHeads(tf.matMul(dropout(weightsOf(inputs, attrs), attrs), splitHeads(inputs.v, attrs))),
]);

const attentionGrad = fusedKernel('AttentionGrad', (inputs, attrs) => {
  const [q, k, v, dy] = [inputs.q, inputs.k, inputs.v, inputs.dy].map((x) => splitHeads(x, attrs));
  const weights = weightsOf(inputs, attrs);
  const dWeights = dropout(tf.matMul(dy, v, false, true), attrs);
  const dScores = tf.mul(weights, tf.sub(dWeights, tf.sum(tf.mul(weights, dWeights), -1, true)));
  const dq = joinHeads(tf.mul(tf.matMul(dScores, k), attrs.scale));
  const dk = joinHeads(tf.mul(tf.matMul(dScores, q, true), attrs.scale));
  const dv = joinHeads(tf.matMul(dropout(weights, attrs), dy, true));
  return inputs.bias ? [dq, dk, dv, dScores] : [dq, dk, dv];
});

/** `[n, heads, queries, keys]`. */
function weightsOf(inputs: Inputs, attrs: AttentionAttrs): tf.Tensor {
  const products = tf.matMul(splitHeads(inputs.q, attrs), splitHeads(inputs.k, attrs), false, true);
  const scores = tf.add(tf.mul(products, attrs.scale), inputs.bias ?? 0);
  if (!attrs.causal && !inputs.spans) return tf.softmax(scores);
  const seen = visibility(inputs, attrs);
  return tf.mul(tf.softmax(tf.add(scores, tf.mul(tf.sub(1, seen), HIDDEN_SCORE))), seen);
}

/** `[n, 1, queries, keys]`: 1 where the query sees the key. */
function visibility({ q, k, spans }: Inputs, { causal }: AttentionAttrs): tf.Tensor {
  const [[n, queries], [, keys]] = [shapeOf(q), shapeOf(k)];
  const bounds = spans?.dataSync();
  const seen = new Float32Array(n * queries * keys);
  for (let row = 0; row < n * queries; row++) {
    const [sequence, query] = [Math.floor(row / queries), row % queries];
    const start = Math.max(0, bounds?.[2 * sequence] ?? 0);
    const end = Math.min(bounds?.[2 * sequence + 1] ?? keys, causal ? keys - queries + query + 1 : keys);
    if (start < end) seen.fill(1, row * keys + start, row * keys + end);
  }
  return tf.tensor(seen, [n, 1, queries, keys]);
}

function splitHeads(x: tf.Tensor, { heads }: AttentionAttrs): tf.Tensor {
  const [n, steps] = shapeOf(x);
  return tf.transpose(tf.reshape(x, [n, steps, heads, -1]), [0, 2, 1, 3]);
}

function joinHeads(x: tf.Tensor): tf.Tensor {
  const [n, , steps] = shapeOf(x);
  return tf.reshape(tf.transpose(x, [0, 2, 1, 3]), [n, steps, -1]);
}
