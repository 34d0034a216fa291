// Time and peak memory of training steps of an AWD-LSTM language model with Adam, their share of the FMA
// peak, and each kernel.
//
//   node bench/lstm.js [--model large|small] [--batch 32] [--steps 72] [--runs 5] [--predict] [--bf16]
//
// With --predict it times the forward pass alone: --batch 1 is one text, and --steps 1 is one word of generation.
import * as ops from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { parseArgs } from 'node:util';
import { engine } from '../dist/index.js';
import { bestMilliseconds, noise, printProfile, printRow } from './measure.js';

const models = {
  large: { words: 7080, widths: [400, 1152, 1152, 400] },
  small: { words: 10_008, widths: [128, 256, 128] },
};

const text = (value) => ({ type: 'string', default: value });
const { values } = parseArgs({
  options: {
    bf16: { type: 'boolean' },
    model: text('large'),
    batch: text('32'),
    steps: text('72'),
    runs: text('5'),
    predict: { type: 'boolean' },
  },
});
const { words, widths } = models[values.model];
const [batch, steps, runs] = [values.batch, values.steps, values.runs].map(Number);
console.log(await engine.activate(), engine.setPrecision(values.bf16 ? 'bf16' : 'fp32'));

const states = [];

function parameter(...shape) {
  const state = tf.tidy(() => ({
    param: tf.div(noise(shape), Math.sqrt(shape.at(-1))),
    avg: tf.fill(shape, 0),
    sqrAvg: tf.fill(shape, 0),
  }));
  const index = states.push(state) - 1;
  return () => states[index].param;
}

let seed = 0;
const dropped = (x, p) => (values.predict ? x : ops.dropout(x, { p, seed: seed++ }));
const masked = (x, shape, p) => (values.predict ? x : tf.mul(x, dropped(tf.fill(shape, 1), p)));
const sameAtEachStep = (x, p) => masked(x, x.shape.with(1, 1), p);

function recurrent(inputs, hidden) {
  const weightIh = parameter(4 * hidden, inputs);
  const weightHh = parameter(4 * hidden, hidden);
  const bias = parameter(4 * hidden);
  let state;
  return (x) => {
    const weights = { weightIh: weightIh(), weightHh: dropped(weightHh(), 0.2), bias: bias() };
    const result = ops.lstm(sameAtEachStep(x, 0.15), weights, state);
    tf.dispose(state);
    state = { h: tf.keep(result.state.h), c: tf.keep(result.state.c) };
    return result.y;
  };
}

const [table, wordBias] = [parameter(words, widths[0]), parameter(words)];
const layers = widths.slice(1).map((hidden, index) => recurrent(widths[index], hidden));
const [ids, targets] = [1, 2].map((draw) => tf.randomUniform([batch, steps], 0, words, 'int32', draw));

function forward() {
  const embedded = ops.embedding(masked(table(), [words, 1], 0.02), ids);
  const raw = layers.reduce((x, layer) => layer(x), embedded);
  const output = sameAtEachStep(raw, 0.1);
  return { raw, output, logits: ops.linear(output, table(), wordBias()) };
}

/** Cross-entropy, with penalties on large activations and on their changes from step to step. */
function loss() {
  const { raw, output, logits } = forward();
  const [early, late] = [0, 1].map((first) => tf.slice(raw, [0, first, 0], [-1, steps - 1, -1]));
  const penalty = tf.add(tf.mul(tf.mean(tf.square(output)), 2), tf.mean(tf.square(tf.sub(late, early))));
  return tf.add(tf.mean(ops.crossEntropy(logits, targets)), penalty);
}

let step = 0;

function train() {
  const params = states.map(({ param }) => param);
  const grads = tf.tidy(() => ops.withTape((tape) => tape.gradients(tf.tidy(loss), params)));
  const settings = { lr: 1e-3, mom: 0.9, sqrMom: 0.99, eps: 1e-5, wd: 0.01, step: ++step };
  grads.forEach((grad, index) => {
    const before = states[index];
    states[index] = ops.adamStep({ ...before, grad }, settings);
    tf.dispose([before, grad]);
  });
}

const work = values.predict ? () => tf.tidy(() => tf.softmax(forward().logits)) : train;
const milliseconds = bestMilliseconds(runs, work);
printRow(values.predict ? 'forward' : 'step', `${milliseconds.toFixed(1)} ms`);
printRow('peak memory', `${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MB`);
await printProfile(work, milliseconds);
