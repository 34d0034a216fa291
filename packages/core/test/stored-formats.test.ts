// What users have stored must open in every later release, so these files are never written again.
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import * as oc from '../src/index.js';
import { expectClose, smallLearner } from './helpers.js';

const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}.safetensors`, import.meta.url));
const [INPUT, PROBS] = [
  [1, 0, 1],
  [0.120955, 0.317342, 0.561704],
];

test('an export of format 1 predicts as it did', async () => {
  using model = await oc.loadLearner(fixture('export-format-1'));
  expect(model.vocab).toEqual(['a', 'b', 'c']);
  expectClose((await model.predict(INPUT)).probs, PROBS, 1e-5);
});

test('a checkpoint of format 1 loads with its optimizer', async () => {
  const learn = await smallLearner();
  await learn.load(fixture('checkpoint-format-1'));
  expectClose((await learn.predict(INPUT)).probs, PROBS, 1e-5);
  const { step, stats } = learn.opt.stateOf(learn.model.parameters()[0]);
  expect([step, Object.keys(stats).sort(), learn.opt.hypers[1].lr]).toEqual([12, ['avg', 'sqrAvg'], 0.05]);
});
