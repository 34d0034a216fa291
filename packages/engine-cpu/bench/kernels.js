// GFLOPS of the convolutions of ResNet-18, and GB/s of its other kernels, for each instruction set.
//
//   node bench/kernels.js [--set avx512] [--threads 2] [--batch 32] [--size 224] [--runs 5] [--only conv|memory]
//                         [--precision fp32|bf16]
import { fusedKernelName } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { parseArgs } from 'node:util';
import { instructionSets } from '../dist/addon.js';
import { configure, engine } from '../dist/index.js';
import { bestMilliseconds, noise, peakGflops, printRow } from './measure.js';

const names = ['set', 'threads', 'batch', 'size', 'runs', 'only', 'precision'];
const { values } = parseArgs({ options: Object.fromEntries(names.map((name) => [name, { type: 'string' }])) });
const [batch, size, runs] = [values.batch ?? 32, values.size ?? 224, values.runs ?? 5].map(Number);

// How much smaller than the image the input is, channels in and out, filter size, stride, and layers of that shape.
const layers = [
  [1, 3, 64, 7, 2, 1],
  [4, 64, 64, 3, 1, 4],
  ...[1, 2, 4].flatMap((scale) => [
    [4 * scale, 64 * scale, 128 * scale, 3, 2, 1],
    [4 * scale, 64 * scale, 128 * scale, 1, 2, 1],
    [8 * scale, 128 * scale, 128 * scale, 3, 1, 3],
  ]),
];

const run = (name, inputs, attrs) => tf.engine().runKernel(fusedKernelName(name), inputs, attrs);
const twice = (value) => [value, value];

/** Operations are counted by the plain definition, although the kernels skip the padding and use Winograd's transform. */
function measureLayer([shrink, inputs, outputs, taps, stride]) {
  const side = Math.ceil(size / shrink);
  const attrs = { stride: twice(stride), padding: twice(taps >> 1), dilation: twice(1), groups: 1 };
  const x = noise([batch, side, side, inputs]);
  const filter = noise([taps, taps, inputs, outputs]);
  const dy = run('Conv2d', { x, filter }, attrs);
  const kernels = [
    () => run('Conv2d', { x, filter }, attrs),
    // Training needs no gradient for the image.
    shrink > 1 && (() => run('Conv2dInputGrad', { dy, filter }, { ...attrs, inputSize: twice(side) })),
    () => run('Conv2dFilterGrad', { x, dy }, { ...attrs, filterSize: twice(taps) }),
  ];
  return {
    label: `${side}² ${inputs}→${outputs} ${taps}×${taps}/${stride}`,
    megaflops: (2 * dy.size * taps * taps * inputs) / 1e6,
    times: kernels.map((kernel) => (kernel ? bestMilliseconds(runs, kernel) : undefined)),
  };
}

function benchConvolutions() {
  printRow('GFLOPS', 'forward', 'dx', 'dFilter');
  let [allMegaflops, allTime] = [0, 0];
  for (const layer of layers) {
    const { label, megaflops, times } = tf.tidy(() => measureLayer(layer));
    printRow(label, ...times.map((time) => (time ? (megaflops / time).toFixed(0) : '')));
    for (const time of times.filter(Boolean)) {
      allMegaflops += layer.at(-1) * megaflops;
      allTime += layer.at(-1) * time;
    }
  }
  printRow('all of a step', (allMegaflops / allTime).toFixed(0), `${allTime.toFixed(0)} ms`);
  const peak = peakGflops();
  printRow('FMA peak, and share', peak.toFixed(0), `${((100 * allMegaflops) / allTime / peak).toFixed(0)}%`);
}

function benchMemoryBound() {
  const x = noise([batch, size / 2, size / 2, 64]);
  const [scale, offset] = [noise([64]), noise([64])];
  const norm = { eps: 1e-5, relu: true, fixed: false, residual: false };
  const [y, mean, variance] = run('BatchNorm', { x, scale, offset }, norm);
  const pool = { kind: 'max', size: twice(3), stride: twice(2), padding: twice(1) };
  const pooled = run('Pool2d', { x: y }, pool);
  const dy = tf.neg(x);
  const images = noise([batch, size, size, 3]);
  const matrices = tf.add(tf.eye(3), tf.mul(noise([batch, 3, 3]), 0.1));
  const warp = { size: twice(size), interpolation: 'bilinear', padMode: 'reflection', alignCorners: true };
  const [param, grad, avg, sqrAvg] = [0, 1, 2, 3].map(() => tf.abs(noise([512, 512, 3, 3])));
  const adam = { lr: 1e-3, mom: 0.9, sqrMom: 0.99, eps: 1e-5, wd: 0.01, step: 1 };
  const [perChannel, perImage] = [noise([3]), noise([batch, 1, 1, 1])];

  // With the floats of all inputs and outputs, each counted once.
  const kernels = [
    ['batch norm', 2 * x.size, () => run('BatchNorm', { x, scale, offset }, norm)],
    ['its gradient', 4 * x.size, () => run('BatchNormGrad', { x, y, dy, scale, mean, variance }, norm)],
    ['max pool', 1.25 * x.size, () => run('Pool2d', { x: y }, pool)],
    ['its gradient', 2.5 * x.size, () => run('Pool2dGrad', { x: y, y: pooled, dy: pooled }, pool)],
    ['add', 3 * x.size, () => tf.add(x, y)],
    ['Adam', 7 * param.size, () => run('AdamStep', { param, grad, avg, sqrAvg }, adam)],
    ['OIHW to HWIO', 2 * param.size, () => tf.transpose(param, [2, 3, 1, 0])],
    ['warp', 2 * images.size, () => run('Warp', { x: images, matrices }, warp)],
    ['images - [3]', 2 * images.size, () => tf.sub(images, perChannel)],
    ['images × [n,1,1,1]', 2 * images.size, () => tf.mul(images, perImage)],
    ['sigmoid', 2 * images.size, () => tf.sigmoid(images)],
    ['mean of each colour', images.size, () => tf.mean(images, [0, 1, 2])],
  ];
  printRow('', 'ms', 'GB/s');
  for (const [label, floats, kernel] of kernels) {
    const time = bestMilliseconds(runs, kernel);
    printRow(label, time.toFixed(1), ((4 * floats) / time / 1e6).toFixed(0));
  }
}

const best = (await engine.activate()).instructionSet;
for (const instructionSet of values.set
  ? [values.set]
  : instructionSets.slice(0, instructionSets.indexOf(best) + 1).reverse()) {
  const { threads } = configure({ instructionSet, threads: values.threads && Number(values.threads) });
  const precision = engine.setPrecision(values.precision ?? 'fp32');
  console.log(`\n${instructionSet}, ${precision}, ${threads} threads, ${batch} images of ${size} px, best of ${runs}`);
  if (values.only !== 'memory') benchConvolutions();
  if (values.only !== 'conv') tf.tidy(benchMemoryBound);
}
