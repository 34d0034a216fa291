// The time of a training step of a small tabular model with Adam, which is mostly the overhead of its many tiny ops.
//
//   node bench/tabular.js [--batch 64] [--steps 500] [--runs 8]
import * as ops from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { parseArgs } from 'node:util';
import { engine } from '../dist/index.js';
import { bestMilliseconds, noise, printRow } from './measure.js';

const options = { batch: { type: 'string' }, steps: { type: 'string' }, runs: { type: 'string' } };
const { values } = parseArgs({ options });
const [batch, steps, runs] = [values.batch ?? 64, values.steps ?? 500, values.runs ?? 8].map(Number);
console.log(await engine.activate());

const states = [];

/** Takes over from a tensor that outlives the step, as a model's parameters and statistics do. */
function replace(old, next) {
  const kept = tf.keep(ops.alias(next));
  old.dispose();
  return kept;
}

function parameter(shape, scale) {
  const state = tf.tidy(() => ({ param: tf.mul(noise(shape), scale), avg: tf.zeros(shape), sqrAvg: tf.zeros(shape) }));
  states.push(state);
  return () => state.param;
}

function norm(channels) {
  const [scale, offset] = [parameter([channels], 1), parameter([channels], 0)];
  let [runningMean, runningVariance] = [tf.zeros([channels]), tf.ones([channels])];
  return (x) => {
    const { y, mean, variance } = ops.batchNorm(x, { scale: scale(), offset: offset() });
    ops.withoutTape(() => {
      runningMean = replace(runningMean, ops.scaledAdd(0.9, runningMean, 0.1, mean));
      runningVariance = replace(runningVariance, ops.scaledAdd(0.9, runningVariance, 0.1, variance));
    });
    return y;
  };
}

function dense(inputs, outputs) {
  const [weight, bias] = [parameter([outputs, inputs], 1 / Math.sqrt(inputs)), parameter([outputs], 0)];
  return (x) => ops.linear(x, weight(), bias());
}

const cardinalities = [10, 17, 8, 16, 7, 6, 3, 43, 3];
const continuous = 6;
const widths = cardinalities.map((rows) => Math.round(1.6 * rows ** 0.56));
const tables = cardinalities.map((rows, column) => parameter([rows, widths[column]], 0.01));
const normalizeNumbers = norm(continuous);
const features = widths.reduce((sum, width) => sum + width, continuous);
const layers = [dense(features, 200), tf.relu, norm(200), dense(200, 100), tf.relu, norm(100), dense(100, 2)];

function model(packed) {
  const [codes, numbers] = tf.split(packed, [tables.length, continuous], 1);
  const columns = tf.split(tf.cast(codes, 'int32'), tables.length, 1);
  const embedded = columns.map((ids, column) => ops.embedding(tables[column](), tf.reshape(ids, [batch])));
  return layers.reduce((x, layer) => layer(x), tf.concat([...embedded, normalizeNumbers(numbers)], 1));
}

const rows = Float32Array.from(
  Array.from({ length: batch }, (_, row) => [
    ...cardinalities.map((count) => row % count),
    ...Array.from({ length: continuous }, (_, column) => Math.sin(row * (column + 1))),
  ]).flat(),
);
const labels = Int32Array.from({ length: batch }, (_, row) => row % 2);
const input = () => tf.tensor(rows, [batch, tables.length + continuous]);
let step = 0;

function train() {
  const params = states.map(({ param }) => param);
  const grads = ops.withTape((tape) =>
    tape.gradients(tf.mean(ops.crossEntropy(model(input()), tf.tensor(labels, [batch], 'int32'))), params),
  );
  const settings = { lr: 1e-4, mom: 0.9, sqrMom: 0.99, eps: 1e-5, wd: 0.01, step: ++step };
  states.forEach((state, index) => {
    const { param, avg, sqrAvg } = state;
    const next = ops.adamStep({ param, grad: grads[index], avg, sqrAvg }, settings);
    state.param = replace(param, next.param);
    state.avg = replace(avg, next.avg);
    state.sqrAvg = replace(sqrAvg, next.sqrAvg);
  });
}

function trainAll() {
  for (let done = 0; done < steps; done++) tf.tidy(train);
}

printRow('step', `${(bestMilliseconds(runs, trainAll) / steps).toFixed(3)} ms`);
printRow('kernels in a step', `${(await tf.profile(() => tf.tidy(train))).kernels.length}`);
