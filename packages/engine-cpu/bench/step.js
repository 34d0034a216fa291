// Time and peak memory of training steps of ResNet-18 with Adam, their share of the FMA peak, and each kernel.
//
//   node bench/step.js [--batch 32] [--size 224] [--runs 5] [--bf16]
import * as ops from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { parseArgs } from 'node:util';
import { engine } from '../dist/index.js';
import { bestMilliseconds, noise, printProfile, printRow } from './measure.js';

const options = {
  batch: { type: 'string' },
  size: { type: 'string' },
  runs: { type: 'string' },
  bf16: { type: 'boolean' },
};
const { values } = parseArgs({ options });
const [batch, size, runs] = [values.batch ?? 32, values.size ?? 224, values.runs ?? 5].map(Number);
console.log(await engine.activate(), engine.setPrecision(values.bf16 ? 'bf16' : 'fp32'));

const states = [];

function parameter(shape, scale) {
  const state = tf.tidy(() => ({
    param: tf.mul(noise(shape), scale),
    avg: tf.fill(shape, 0),
    sqrAvg: tf.fill(shape, 0),
  }));
  const index = states.push(state) - 1;
  return () => states[index].param;
}

function convNorm(inputs, outputs, taps, stride, relu) {
  const filter = parameter([taps, taps, inputs, outputs], 1 / Math.sqrt(taps * taps * inputs));
  const [scale, offset] = [parameter([outputs], 1), parameter([outputs], 0)];
  return (x, residual) => {
    const sums = ops.conv2d(x, filter(), { stride, padding: taps >> 1 });
    return ops.batchNorm(sums, { scale: scale(), offset: offset(), residual, relu }).y;
  };
}

function block(inputs, outputs) {
  const stride = outputs / inputs;
  const [first, second] = [convNorm(inputs, outputs, 3, stride, true), convNorm(outputs, outputs, 3, 1, true)];
  const shortcut = stride === 1 ? (x) => x : convNorm(inputs, outputs, 1, stride, false);
  return (x) => second(first(x), shortcut(x));
}

const widths = [64, 64, 64, 128, 128, 256, 256, 512, 512];
const head = parameter([37, 512], 0.05);
const layers = [
  convNorm(3, 64, 7, 2, true),
  (x) => ops.maxPool2d(x, { size: 3, stride: 2, padding: 1 }),
  ...widths.slice(1).map((width, index) => block(widths[index], width)),
  (x) => ops.linear(tf.mean(x, [1, 2]), head()),
];
const model = (images) => tf.tidy(() => layers.reduce((x, layer) => layer(x), images));

const images = noise([batch, size, size, 3]);
const labels = tf.zeros([batch], 'int32');
let step = 0;

function train() {
  const params = states.map(({ param }) => param);
  const grads = tf.tidy(() =>
    ops.withTape((tape) => tape.gradients(tf.mean(ops.crossEntropy(model(images), labels)), params)),
  );
  const settings = { lr: 1e-4, mom: 0.9, sqrMom: 0.99, eps: 1e-5, wd: 0.01, step: ++step };
  grads.forEach((grad, index) => {
    const before = states[index];
    states[index] = ops.adamStep({ ...before, grad }, settings);
    tf.dispose([before, grad]);
  });
}

printRow('forward alone', `${bestMilliseconds(runs, () => model(images)).toFixed(1)} ms`);
train();
train();
const faultsBefore = process.resourceUsage().minorPageFault;
const milliseconds = bestMilliseconds(runs, train);
printRow('step', `${milliseconds.toFixed(0)} ms`);
// Memory that is allocated anew shows as page faults.
printRow('page faults a step', ((process.resourceUsage().minorPageFault - faultsBefore) / runs).toFixed(0));
printRow('peak memory', `${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MB`);
await printProfile(train, milliseconds);
