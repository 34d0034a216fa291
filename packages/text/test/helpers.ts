import * as oc from '@onecycle/core';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import * as tx from '../src/index.js';

export const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
export const reference = (name) => JSON.parse(readFileSync(new URL(`reference/${name}.json`, import.meta.url), 'utf8'));
export const fastai = reference('fastai');
export const range = (length) => Array.from({ length }, (_, index) => index);
export const tensorCount = () => oc.tf.memory().numTensors;
export const ints = ({ data, shape }) => ({ data: Int32Array.from(data), shape });

export const TINY = { embSz: 6, nHid: 10, nLayers: 3 };
export const SMALL = { embSz: 16, nHid: 24, nLayers: 2 };

export function expectClose(actual, expected, tolerance) {
  expect(actual.length).toBe(expected.length);
  const errors = Array.from(expected as number[], (value, index) => Math.abs(actual[index] - value));
  expect(Math.max(...errors)).toBeLessThanOrEqual(tolerance);
}

export function disposedAfter(value) {
  onTestFinished(() => value.dispose());
  return value;
}

export const outputOf = (model, ids) => oc.tidy(() => oc.toHostArray(model.call(oc.toTensor(ints(ids)))).data);

export function scratchFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'onecycle-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content as string);
  }
  return folder;
}

export const load = async (path, options = {}) =>
  disposedAfter(await oc.loadLearner(path, { plugins: [tx.text], ...options }));

export async function exported(learn) {
  const path = join(scratchFolder(), 'model.safetensors');
  await learn.export(path);
  return path;
}

export function captureNotices() {
  const notices: string[] = [];
  oc.setNoticeHandler((message) => notices.push(message));
  onTestFinished(() => oc.setNoticeHandler());
  return notices;
}

export async function batchesOf(dl) {
  const batches = [];
  for await (const batch of dl) batches.push(batch);
  return batches;
}

export const rowsOf = (array) => range(array.shape[0]).map((row) => [...oc.rowOf(array, row).data]);

/** Reviews in which one word, somewhere, decides the label. */
export function reviews(count = 120) {
  const random = new oc.Random(3);
  const filler = ['the', 'film', 'was', 'plot', 'and', 'really', 'cast'];
  return range(count).map((index) => {
    const words = range(2 + random.integer(12)).map(() => filler[random.integer(filler.length)]);
    words.splice(random.integer(words.length), 0, index % 2 ? 'superb' : 'awful');
    return { text: words.join(' '), label: index % 2 ? 'good' : 'bad', stars: index % 2 ? 5 : 1 };
  });
}

export async function classifier({ rows = reviews(), data = {}, seed = 1, arch = tx.awdLstm, ...options } = {}) {
  oc.setSeed(seed);
  const dls = await tx.TextDataLoaders.fromTable(rows, { bs: 8, seqLen: 5, ...data });
  const settings = { pretrained: false, config: SMALL, dropMult: 0.1, progress: false, ...options };
  return disposedAfter(await tx.textClassifierLearner(dls, arch, settings));
}

export const COUNTING = 'one two three four five six seven eight';

export async function languageModel({
  texts = range(40).map(() => COUNTING),
  data = {},
  seed = 1,
  arch = tx.awdLstm,
  ...options
} = {}) {
  oc.setSeed(seed);
  const rows = texts.map((text) => ({ text }));
  const dls = await tx.TextDataLoaders.fromTable(rows, { isLm: true, bs: 4, seqLen: 10, ...data });
  const settings = { pretrained: false, config: SMALL, dropMult: 0.1, progress: false, ...options };
  return disposedAfter(await tx.languageModelLearner(dls, arch, settings));
}

/** A learner that has the weights that fastai recorded, and its words. */
export async function fastaiLanguageModel(options = {}, words = fastai.words) {
  const texts = range(20).map(() => 'the cat the road .');
  return languageModel({ texts, data: { textVocab: words }, config: TINY, dropMult: 0, ...options });
}

export const FASTAI_FILES = [fixture('fastai/lm.pth'), fixture('fastai/words.pkl')];
