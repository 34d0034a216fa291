import * as oc from '@onecycle/core';
import { beforeAll, expect, test } from 'vitest';
import * as tx from '../src/index.js';
import { disposedAfter, range, rowsOf } from './helpers.js';

beforeAll(() => oc.ready());

const [TEXTS, STEPS, WORDS, P] = [30, 7, 200, 0.4];
const NO_DROPOUT = { embSz: 40, nHid: 48, nLayers: 2, embedP: 0, inputP: 0, hiddenP: 0, weightP: 0, outputP: 0 };
const ids = Int32Array.from(range(TEXTS * STEPS), (at) => 2 + ((at * 37) % 100));

/** What one dropout of a language model multiplies its input by, with all the others off. */
function maskOf(option, layerOf, inputOf = (_, inputs) => inputs[0], training = true) {
  oc.setSeed(5);
  const config = { ...NO_DROPOUT, [option]: P / 2 };
  const model = disposedAfter(tx.getLanguageModel(tx.awdLstm, WORDS, { config, dropMult: 2 }).train(training));
  const masks = [];
  layerOf(model).onForward(({ inputs, output }) => {
    masks.push(oc.toHostArray(oc.tf.div(output, inputOf(model, inputs))));
  });
  oc.tidy(() => range(2).forEach(() => model.call(oc.toTensor({ data: ids, shape: [TEXTS, STEPS] }))));
  return masks;
}

const kept = (values) => Array.from(values, (value) => Number(value !== 0));
const allSame = (rows) => new Set(rows.map((row) => kept(row).join(''))).size === 1;

function expectScale([mask, next]) {
  for (const value of mask.data) expect(Math.min(Math.abs(value), Math.abs(value - 1 / (1 - P)))).toBeLessThan(1e-5);
  const dropped = mask.data.filter((value) => value === 0).length / mask.data.length;
  expect(Math.abs(dropped - P)).toBeLessThan(0.12);
  expect(kept(next.data)).not.toEqual(kept(mask.data));
}

const lookUp = (model, [x]) => model.encoder.embedding.call(x);
const DROPOUTS = {
  embedP: [(model) => model.encoder.embeddingDropout, lookUp],
  inputP: [(model) => model.encoder.inputDropout],
  hiddenP: [(model) => model.encoder.hiddenDropout],
  outputP: [(model) => model.decoder.dropout],
  weightP: [(model) => model.encoder.rnns[0].weightDropout],
};

test.each([
  ['inputP', 40],
  ['hiddenP', 48],
  ['outputP', 40],
])('%s drops the same features of a text at every step', (option, width) => {
  const masks = maskOf(option, ...DROPOUTS[option]);
  expect(masks[0].shape).toEqual([TEXTS, STEPS, width]);
  const texts = range(TEXTS).map((text) => rowsOf(oc.rowOf(masks[0], text)));
  expect(texts.every(allSame)).toBe(true);
  expect(new Set(texts.map(([first]) => kept(first).join(''))).size).toBe(TEXTS);
  expectScale(masks);
});

test('embedP drops whole words, wherever they occur', () => {
  const masks = maskOf('embedP', ...DROPOUTS.embedP);
  const vectors = rowsOf({ data: masks[0].data, shape: [TEXTS * STEPS, 40] });
  for (const word of new Set(ids))
    expect(new Set(vectors.filter((_, at) => ids[at] === word).flatMap(kept)).size).toBe(1);
  expectScale(masks);
});

test('weightP drops single recurrent weights, once for all steps', () => {
  const masks = maskOf('weightP', ...DROPOUTS.weightP);
  expect(masks.map(({ shape }) => shape)).toEqual([
    [192, 48],
    [192, 48],
  ]);
  expect(new Set(rowsOf(masks[0]).map((row) => kept(row).join(''))).size).toBe(192);
  expectScale(masks);
});

test.each(Object.keys(DROPOUTS))('%s is off in eval mode', (option) => {
  const [layerOf, inputOf] = DROPOUTS[option];
  expect(new Set(maskOf(option, layerOf, inputOf, false)[0].data)).toEqual(new Set([1]));
});
