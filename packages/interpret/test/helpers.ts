import {
  arrayDataset,
  categoryBlock,
  dataBlock,
  DataLoader,
  DataLoaders,
  indexSplitter,
  Learner,
  Module,
  ready,
  setNoticeHandler,
  setSeed,
  tf,
} from '@onecycle/core';
import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, onTestFinished } from 'vitest';

export const reference = JSON.parse(readFileSync(new URL('reference/interpret.json', import.meta.url), 'utf8'));
export const floats = ({ data, shape }) => ({ data: Float32Array.from(data), shape });
export const range = (length) => Array.from({ length }, (_, index) => index);
export const argMax = (values) => [...values].indexOf(Math.max(...values));
export const closeTo = (values, digits = 4) => [...values].map((value) => expect.closeTo(value, digits));

export const notices = [];
const owned = [];
let tensors;

beforeEach(async () => {
  await ready();
  setSeed(1);
  notices.length = 0;
  setNoticeHandler((notice) => void notices.push(notice));
  tensors = tf.memory().numTensors;
});
afterEach(() => {
  for (const each of owned.splice(0)) each.dispose();
  expect(tf.memory().numTensors, 'tensors left behind').toBe(tensors);
});

/** Disposes it after the test, when every tensor must be gone. */
export function own(disposable) {
  owned.push(disposable);
  return disposable;
}

export const learner = (dls, model, options = {}) => own(new Learner(dls, model, { progress: false, ...options }));

/** A model whose output is its input, so that a test can set every prediction. */
export class Echo extends Module {
  forward(x) {
    return tf.clone(x);
  }
}

/** Hand-made loaders over raw scores and class numbers. */
export function scoreLoader(logits, targets, options = { bs: 7 }) {
  const y = { data: Int32Array.from(targets), shape: [targets.length] };
  return new DataLoader(arrayDataset({ x: floats(logits), y }), options);
}
export const both = (dl) => new DataLoaders(dl, dl);

/** Loaders of `{ x, y }` items, of which the last `valid` validate. */
export function loadersOf(items, { input, target = categoryBlock(), valid = items.length >> 2, bs = 32, ...plan }) {
  return dataBlock({
    blocks: [input, target],
    getX: ({ x }) => x,
    getY: ({ y }) => y,
    splitter: indexSplitter(range(items.length).slice(-valid)),
    ...plan,
  }).dataloaders(items, { bs });
}

export function countCalls(object, method) {
  const [original, counter] = [object[method], { calls: 0 }];
  object[method] = function (...args) {
    counter.calls++;
    return original.apply(this, args);
  };
  onTestFinished(() => void (object[method] = original));
  return counter;
}
