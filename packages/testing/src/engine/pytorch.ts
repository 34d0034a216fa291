/** The value and every gradient of each fused op, against what `tooling/reference/ops.py` recorded. */
import * as ops from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { expectDigest, type Digest } from './digest.js';
import { itTidily } from './leak-free.js';
import { makeTensor, random, type TensorSpec } from './noise.js';

const DY_SEED = 100;

type Tensors = Record<string, tf.Tensor>;

/** Whatever a call picks out of a case has the type that its op asks for; the op checks that at run time. */
type Arguments = Record<
  'x' | 'y' | 'filter' | 'weight' | 'bias' | 'ids' | 'logits' | 'target' | 'matrices' | 'a' | 'b' | 'size' | 'grad',
  never
> &
  ops.FixedBatchNormOptions &
  Record<'q' | 'k' | 'v' | 'sums', never> &
  ops.AttentionOptions &
  ops.GeluOptions &
  ops.LstmWeights &
  Partial<ops.LstmState> &
  ops.EmbeddingOptions &
  ops.CrossEntropyOptions &
  ops.DropoutOptions &
  ops.AdamState &
  ops.AdamAttrs;

interface Case {
  op: string;
  name: string;
  tolerance: number;
  inputs: Record<string, TensorSpec>;
  options: object;
  outputs: Record<string, Digest>;
  gradients: Record<string, Digest>;
}

/** Each op, called with a case's inputs and options in one object. `y` is the output that gets differentiated. */
const calls: Record<string, (args: Arguments) => Tensors> = {
  conv2d: ({ x, filter, ...options }) => ({ y: ops.conv2d(x, filter, options) }),
  maxPool2d: ({ x, ...options }) => ({ y: ops.maxPool2d(x, options) }),
  avgPool2d: ({ x, ...options }) => ({ y: ops.avgPool2d(x, options) }),
  adaptiveMaxPool2d: ({ x, size }) => ({ y: ops.adaptiveMaxPool2d(x, size) }),
  adaptiveAvgPool2d: ({ x, size }) => ({ y: ops.adaptiveAvgPool2d(x, size) }),
  batchNorm: ({ x, ...options }) => ops.batchNorm(x, options),
  fixedBatchNorm: ({ x, ...options }) => ({ y: ops.fixedBatchNorm(x, options) }),
  linear: ({ x, weight, bias }) => ({ y: ops.linear(x, weight, bias) }),
  lstm: ({ x, weightIh, weightHh, bias, h, c }) => {
    const { y, state } = ops.lstm(x, { weightIh, weightHh, bias }, h && c && { h, c });
    return { y, ...state };
  },
  embedding: ({ weight, ids, ...options }) => ({ y: ops.embedding(weight, ids, options) }),
  layerNorm: ({ x, ...options }) => ({ y: ops.layerNorm(x, options) }),
  gelu: ({ x, ...options }) => ({ y: ops.gelu(x, options) }),
  attention: ({ q, k, v, ...options }) => ({ y: ops.attention(q, k, v, options) }),
  qrnn: ({ sums, c }) => ops.qrnn(sums, c as tf.Tensor),
  crossEntropy: ({ logits, target, ...options }) => ({ y: ops.crossEntropy(logits, target, options) }),
  dropout: ({ x, ...options }) => ({ y: ops.dropout(x, options) }),
  warp: ({ x, matrices, ...options }) => ({ y: ops.warp(x, matrices, options) }),
  rectify: ({ x, residual }) => ({ y: ops.rectify(x, residual) }),
  pixelShuffle: ({ x, ...options }) => ({ y: ops.pixelShuffle(x, options) }),
  scaledAdd: ({ a, x, b, y }) => ({ y: ops.scaledAdd(a, x, b, y) }),
  adamStep: ({ param, grad, avg, sqrAvg, ...attrs }) => ops.adamStep({ param, grad, avg, sqrAvg }, attrs),
};

function readCases(): Case[] {
  const folder = new URL('../../reference/', import.meta.url);
  return readdirSync(folder).flatMap((file) => JSON.parse(readFileSync(new URL(file, folder), 'utf8')) as Case[]);
}

function expectRecorded({ op, tolerance, options, ...recorded }: Case): void {
  const specs = Object.entries(recorded.inputs);
  const inputs = Object.fromEntries(specs.map(([name, spec], seed) => [name, makeTensor(spec, seed)]));
  const names = Object.keys(recorded.gradients);

  ops.withTape((tape) => {
    const countBefore = tf.memory().numTensors;
    const outputs = calls[op]({ ...inputs, ...options } as never);
    for (const [name, digest] of Object.entries(recorded.outputs)) expectDigest(name, outputs[name], digest, tolerance);
    if (names.length === 0) return;

    const loss = tf.tidy(() => tf.sum(tf.mul(outputs.y, random(outputs.y.shape, DY_SEED))));
    const sources = names.map((name) => inputs[name]);
    const gradients = tape.gradients(loss, sources);
    names.forEach((name, at) => expectDigest(`d ${name}`, gradients[at], recorded.gradients[name], tolerance));
    tf.dispose([outputs, loss, gradients]);
    expect(tf.memory().numTensors, 'tensors, once the results are disposed').toBe(countBefore);
  });

  specs.forEach(([name, spec], seed) => {
    const isIntact = tf.util.arraysEqual(inputs[name].dataSync(), makeTensor(spec, seed).dataSync());
    expect(isIntact, `${name} is unchanged`).toBe(true);
  });
}

export function describePyTorchCases(): void {
  const cases = readCases();
  // An op with a call but no cases, or the reverse, fails.
  const names = new Set([...Object.keys(calls), ...cases.map(({ op }) => op)]);
  describe.each([...names])('%s equals PyTorch', (op) => {
    for (const one of cases) if (one.op === op) itTidily(one.name, () => expectRecorded(one));
  });
}
