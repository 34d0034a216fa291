// Plain JavaScript, since tooling/fuzz starts from these calls too.
import { binaryOps, unaryOps } from '../../dist/addon.js';

/** Valid arguments for each kernel. `noise(count)` makes each array of floats. */
export function validCalls(n, c, k, noise) {
  const arrays = (...counts) => counts.map((count) => noise(count));
  // 5 × 5 inputs give 3 × 3 outputs.
  const window = [5, 3, 2, 1, 1];
  const [x, y] = [n * 25 * c, n * 9 * c];
  // At stride 1, wide layers take Winograd's way.
  const [axis, pixelsIn, pixelsOut] = (c + k) % 2 ? [window, 25, 9] : [[8, 3, 1, 1, 1], 64, 64];
  const conv = [n, c, k, 1, ...axis, ...axis, ...arrays(n * pixelsIn * c, 9 * c * k, n * pixelsOut * k)];
  // A single pair of matrices has kernels of its own.
  const pairs = 1 + (n % 2);
  const product = [n, c, k, c % 2 === 0, k % 2 === 0, 2, 1, 0, 0, pairs, 1, 0];
  const pool = [k % 2, n, c, ...window, ...window];
  const norm = [n, c, 1e-5, true, ...arrays(n * c, c, c, c)];
  const lookup = [k, c, n, new Int32Array(n).fill(k - 1), ...arrays(k * c, n * c)];
  const loss = [n, c, -100, 0.1, noise(n * c), new Int32Array(n).fill(c - 1)];
  const warp = [n, c, 5, 5, 3, 3, k % 2, k % 3, n > 2, ...arrays(9 * n, x, y)];
  const [shuffle, joined] = [[n, 3, 3, 5, 5, 2, c, k, n > 2], n * 25 * (c + k)];
  const [steps, state] = [1 + (k % 3), n * c];
  const [sequence, recurrent] = [steps * state, [n, steps, c, noise(4 * c * c)]];
  const qrnn = [n, steps, c, ...arrays(3 * sequence, state, sequence, sequence)];
  const [q, keys, scores] = [n * steps * 2 * c, n * k * 2 * c, n * 2 * steps * k];
  const spans = new Int32Array(2 * n).map((_, at) => (at % 2 ? k : at % 3));
  const attention = [n, steps, k, 2, c, n % 2 === 0, 0.5, 0.1, 7, ...arrays(q, keys, keys, scores), spans, noise(q)];
  const layerNorm = [n, c, 1e-5, ...arrays(n * c, c)];
  const matMul = [...product, ...arrays(pairs * n * c, c * k, pairs * n * k), c % 2 ? noise(pairs * k) : undefined];
  const paired = [n, steps, 2 * c, noise(8 * c * c)];
  const twice = (...counts) => arrays(...counts.map((count) => 2 * count));
  return {
    conv2d: [...conv, noise(k)],
    conv2dInputGrad: conv,
    conv2dFilterGrad: conv,
    matMul,
    lstm: [...recurrent, ...arrays(state, state, 4 * sequence, sequence, state, state, sequence)],
    lstmGrad: [...recurrent, ...arrays(state, 4 * sequence, sequence, sequence, 4 * sequence, state)],
    pairUp: [n, c, k, ...arrays(n * c * k, n * Math.ceil(c / 2) * k)],
    pairConv2d: [...conv, noise(k)],
    pairConv2dInputGrad: conv,
    pairConv2dFilterGrad: conv,
    pairMatMul: matMul,
    pairLstm: [...paired, ...twice(state, state, 4 * sequence, sequence, state, state, sequence)],
    pairLstmGrad: [...paired, ...twice(state, 4 * sequence, sequence, sequence, 4 * sequence, state)],
    qrnn,
    qrnnGrad: [...qrnn, ...arrays(3 * sequence, state)],
    attention,
    attentionGrad: [...attention, ...arrays(q, keys, keys, scores)],
    layerNorm: [...layerNorm, ...arrays(c, n * c)],
    layerNormGrad: [...layerNorm, ...arrays(n * c, n * c, c, c)],
    gelu: [c, k % 2 === 0, ...arrays(c, c, c)],
    pool2d: [...pool, ...arrays(x, y)],
    pool2dGrad: [...pool, ...arrays(x, y, y, x)],
    moments: [n, c, ...arrays(n * c, c, c)],
    normalize: [...norm, ...arrays(c, n * c, n * c)],
    normalizeGrad: [...norm, k % 2 === 0, ...arrays(n * c, n * c, n * c, c, c, n * c)],
    embedding: lookup,
    embeddingGrad: [...lookup, (n % 2) - 1],
    crossEntropy: [...loss, noise(n)],
    crossEntropyGrad: [...loss, ...arrays(n, n * c)],
    dropout: [c, 0.5, 7, ...arrays(c, c)],
    warp,
    warpGrad: warp,
    rectify: [c, ...arrays(c, c, c)],
    rectifyGrad: [c, ...arrays(c, c, c)],
    pixelShuffle: [...shuffle, ...arrays(4 * y, n * 25 * k, joined)],
    pixelShuffleGrad: [...shuffle, ...arrays(joined, joined, 4 * y)],
    scaledAdd: [c, 1, 2, ...arrays(c, c, c)],
    adamStep: [c, 0.1, 0.9, 0.99, 1e-5, 0, 1, ...arrays(c, c, c, c, c, c, c)],
    unary: [k % unaryOps.length, c, 0, 1, ...arrays(c, c)],
    binary: [k % binaryOps.length, 2, n, c, 0, c, 1, 1, ...arrays(n * c, c, n * c)],
    copy: [2, c, 1, k, k, c, 1, ...arrays(c * k, c * k)],
    reduce: [k % 4, n, c, k, ...arrays(n * c * k, n * k)],
    argMax: [n, c, noise(n * c), new Int32Array(n)],
    releasePages: arrays(c * 1000),
    preferHugePages: arrays(c * 1000),
    floatsToCacheLine: arrays(c),
  };
}

/** Values of other types, to put in the place of an argument. */
export const strangers = [
  undefined,
  null,
  '3',
  3n,
  true,
  {},
  [1],
  Symbol(),
  new Float64Array(9),
  new DataView(new ArrayBuffer(8)),
];
