/** Each kernel of the contract against its plain definition, on seeded shapes that fill no vector or tile evenly. */
import * as ops from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { describe, expect, it } from 'vitest';
import { ints, noise, random } from './noise.js';
import { expectPlainResults, onPlainBackend, resultsOf } from './plain-comparison.js';

const SEEDS = [1, 2, 3, 4, 5, 6];

/** Seeded choices. */
class Draws {
  private count = 0;

  constructor(private readonly seed: number) {}

  int(least: number, most: number): number {
    return least + Math.floor(((noise(this.count++, this.seed) + 1) / 2) * (most - least + 1));
  }

  pair(least: number, most: number): ops.Pair {
    return [this.int(least, most), this.int(least, most)];
  }

  oneOf<const Choice>(...choices: Choice[]): Choice {
    return choices[this.int(0, choices.length - 1)];
  }

  tensor(...shape: number[]): tf.Tensor {
    return random(shape, this.int(0, 1e6));
  }

  images(channels = this.int(1, 19)): tf.Tensor {
    return this.tensor(this.int(1, 3), ...this.pair(7, 15), channels);
  }
}

type Case = (draw: Draws) => (tf.Tensor | undefined)[];

function valueAndGradients(inputs: tf.Tensor[], op: (...inputs: tf.Tensor[]) => tf.Tensor): ReturnType<Case> {
  return ops.withTape((tape) => {
    const y = op(...inputs);
    return [y, ...tape.gradients(tf.sum(tf.mul(y, random(y.shape, 1))), inputs)];
  });
}

const conv: Case = (draw) => {
  const [groups, inPerGroup, outPerGroup] = [draw.oneOf(1, 1, 3), draw.int(1, 7), draw.int(1, 11)];
  const options = { groups, stride: draw.pair(1, 3), padding: draw.pair(0, 2), dilation: draw.pair(1, 2) };
  const filter = draw.tensor(...draw.pair(1, 4), inPerGroup, groups * outPerGroup);
  const inputs = [draw.images(groups * inPerGroup), filter, draw.tensor(groups * outPerGroup)];
  return valueAndGradients(inputs, (x, filter, bias) => ops.conv2d(x, filter, { ...options, bias }));
};

const pool: Case = (draw) => {
  const options = { size: draw.pair(2, 5), stride: draw.pair(1, 3), padding: draw.pair(0, 1) };
  return [ops.maxPool2d, ops.avgPool2d].flatMap((op) => valueAndGradients([draw.images()], (x) => op(x, options)));
};

function normInputs(draw: Draws): tf.Tensor[] {
  const channels = draw.int(1, 37);
  const x = draw.images(channels);
  return [x, draw.tensor(channels), draw.tensor(channels), draw.tensor(...x.shape)];
}

const batchNorm: Case = (draw) =>
  valueAndGradients(
    normInputs(draw),
    (x, scale, offset, residual) => ops.batchNorm(x, { scale, offset, residual, relu: draw.oneOf(true, false) }).y,
  );

const fixedBatchNorm: Case = (draw) =>
  valueAndGradients(normInputs(draw), (x, scale, offset, residual) => {
    const [mean, variance] = [draw.tensor(scale.size), tf.exp(draw.tensor(scale.size))];
    return ops.fixedBatchNorm(x, { scale, offset, mean, variance, residual, relu: draw.oneOf(true, false) });
  });

const linear: Case = (draw) => {
  const [features, out] = draw.pair(1, 70);
  const inputs = [draw.tensor(draw.int(1, 23), features), draw.tensor(out, features), draw.tensor(out)];
  return valueAndGradients(inputs, ops.linear);
};

const lstm: Case = (draw) => {
  const [n, steps, features, hidden] = [draw.int(1, 9), draw.int(1, 6), ...draw.pair(1, 37)];
  const weights = [features, hidden].map((width) => tf.div(draw.tensor(4 * hidden, width), Math.sqrt(width)));
  const state = [draw.tensor(n, hidden), draw.tensor(n, hidden)];
  const inputs = [draw.tensor(n, steps, features), ...weights, draw.tensor(4 * hidden), ...state];
  const run = (...[x, weightIh, weightHh, bias, h, c]: tf.Tensor[]): ops.LstmResult =>
    ops.lstm(x, { weightIh, weightHh, bias }, { h, c });
  const untaped = run(...inputs);
  return [untaped.y, untaped.state.h, untaped.state.c, ...valueAndGradients(inputs, (...taped) => run(...taped).y)];
};

const qrnn: Case = (draw) => {
  const [n, steps, hidden] = [draw.int(1, 5), draw.int(1, 6), draw.int(1, 37)];
  const inputs = [draw.tensor(n, steps, 3 * hidden), draw.tensor(n, hidden)];
  return [ops.qrnn(inputs[0], inputs[1]).c, ...valueAndGradients(inputs, (sums, c) => ops.qrnn(sums, c).y)];
};

const attention: Case = (draw) => {
  const [[n, heads], queries, keys, headWidth] = [draw.pair(1, 3), draw.int(2, 9), draw.int(9, 19), draw.int(1, 11)];
  const inputs = [queries, keys, keys].map((steps) => draw.tensor(n, steps, heads * headWidth));
  const spans = ints(Array.from({ length: n }, () => [draw.int(0, 3), draw.int(6, keys)]));
  const dropout = { p: draw.oneOf(0, 0.3), seed: draw.int(0, 1e9) };
  const options = { heads, dropout, causal: draw.oneOf(true, false), spans: draw.oneOf(spans, undefined) };
  const biases = draw.oneOf([], [draw.tensor(n, heads, queries, keys)]);
  return valueAndGradients([...inputs, ...biases], (q, k, v, bias) => ops.attention(q, k, v, { ...options, bias }));
};

const layerNorm: Case = (draw) => {
  const width = draw.int(3, 37);
  const inputs = [draw.tensor(...draw.pair(1, 5), width), draw.tensor(width), draw.tensor(width)];
  return valueAndGradients(inputs, (x, scale, offset) => ops.layerNorm(x, { scale, offset }));
};

const gelu: Case = (draw) =>
  valueAndGradients([tf.mul(draw.tensor(...draw.pair(3, 19)), 5)], (x) =>
    ops.gelu(x, { approximate: draw.oneOf('none', 'tanh') }),
  );

const embedding: Case = (draw) => {
  const [rows, width] = draw.pair(1, 41);
  const shape = draw.pair(1, 9);
  const ids = ints(Array.from({ length: shape[0] * shape[1] }, () => draw.int(0, rows - 1)));
  const options = { padIndex: draw.oneOf(undefined, ids.dataSync()[0]) };
  return valueAndGradients([draw.tensor(rows, width)], (weight) =>
    ops.embedding(weight, tf.reshape(ids, [...shape]), options),
  );
};

const crossEntropy: Case = (draw) => {
  const [rows, classes] = draw.pair(2, 41);
  const target = ints(Array.from({ length: rows }, () => draw.int(0, classes - 1)));
  const options = { ignoreIndex: 1, smoothing: draw.oneOf(0, 0.1) };
  return valueAndGradients([draw.tensor(rows, classes)], (logits) => ops.crossEntropy(logits, target, options));
};

const warp: Case = (draw) => {
  const x = draw.images(draw.int(1, 5));
  const matrices = tf.add(tf.eye(3), tf.mul(draw.tensor(x.shape[0], 3, 3), 0.2));
  const padMode = draw.oneOf('reflection', 'border', 'zeros');
  const options = { size: draw.pair(3, 13), padMode, alignCorners: draw.oneOf(true, false) };
  return valueAndGradients([x], (images) => ops.warp(images, matrices, options));
};

const rectify: Case = (draw) => {
  const shape = draw.pair(1, 37);
  const inputs = [draw.tensor(...shape), draw.tensor(...shape)];
  return valueAndGradients(inputs.slice(draw.int(0, 1)), ops.rectify);
};

const pixelShuffle: Case = (draw) => {
  const [n, scale, size, relu] = [draw.int(1, 2), draw.int(1, 3), draw.pair(1, 11), draw.oneOf(true, false)];
  const x = draw.tensor(n, ...draw.pair(1, 5), draw.int(1, 19) * scale ** 2);
  const inputs = [x, draw.tensor(n, ...size, draw.int(1, 9))].slice(0, draw.int(1, 2));
  return valueAndGradients(inputs, (x, skip?: tf.Tensor) => ops.pixelShuffle(x, { scale, size, relu, skip }));
};

/** A kernel that joins the contract does not compile until it has a case here. */
const cases: Record<ops.FusedKernelName, Case> = {
  Conv2d: conv,
  Conv2dInputGrad: conv,
  Conv2dFilterGrad: conv,
  Pool2d: pool,
  Pool2dGrad: pool,
  BatchNorm: batchNorm,
  FixedBatchNorm: fixedBatchNorm,
  BatchNormGrad: batchNorm,
  Linear: linear,
  Embedding: embedding,
  EmbeddingGrad: embedding,
  CrossEntropy: crossEntropy,
  CrossEntropyGrad: crossEntropy,
  Dropout: (draw) => valueAndGradients([draw.images()], (x) => ops.dropout(x, { p: 0.3, seed: draw.int(0, 1e9) })),
  Warp: warp,
  WarpGrad: warp,
  ScaledAdd: (draw) => {
    const shape = draw.pair(1, 37);
    return valueAndGradients([draw.tensor(...shape), draw.tensor(...shape)], (x, y) => ops.scaledAdd(0.9, x, -0.3, y));
  },
  AdamStep: (draw) => {
    const shape = draw.pair(1, 37);
    const [param, grad, avg, root] = Array.from({ length: 4 }, () => draw.tensor(...shape));
    const attrs = { lr: 0.1, mom: 0.9, sqrMom: 0.99, eps: 1e-5, wd: 0.01, step: draw.int(1, 50) };
    return Object.values(ops.adamStep({ param, grad, avg, sqrAvg: tf.square(root) }, attrs));
  },
  Lstm: lstm,
  LstmGrad: lstm,
  Qrnn: qrnn,
  QrnnGrad: qrnn,
  Attention: attention,
  AttentionGrad: attention,
  LayerNorm: layerNorm,
  LayerNormGrad: layerNorm,
  Gelu: gelu,
  GeluGrad: gelu,
  Rectify: rectify,
  RectifyGrad: rectify,
  PixelShuffle: pixelShuffle,
  PixelShuffleGrad: pixelShuffle,
};

/** Gives the plain backend, for one run, a kernel of this name that only says that it was called. */
function expectToReach(name: ops.FusedKernelName): void {
  const kernelName = ops.fusedKernelName(name);
  const kernelFunc = (): never => {
    throw new Error(`reached ${kernelName}`);
  };
  tf.registerKernel({ kernelName, backendName: 'cpu', kernelFunc });
  try {
    expect(() => resultsOf(() => cases[name](new Draws(0)))).toThrow(`reached ${kernelName}`);
  } finally {
    tf.unregisterKernel(kernelName, 'cpu');
  }
}

export function describeFusedKernels(): void {
  describe.each(Object.keys(cases) as ops.FusedKernelName[])('the kernel %s', (name) => {
    it('is reached by its case', () => onPlainBackend(() => expectToReach(name)));

    // Kernels that share a case each draw other shapes for it.
    const firstSeed = 100 * Object.keys(cases).indexOf(name);
    it.each(SEEDS)('equals its plain definition, draw %i', (seed) =>
      expectPlainResults(() => cases[name](new Draws(firstSeed + seed))),
    );
  });
}
