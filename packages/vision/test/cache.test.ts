import { categoryBlock, dataBlock, funcSplitter, Random, setSeed } from '@onecycle/core';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ImageCache } from '../src/image/cache.js';
import { imageBlock, randomResizedCrop, resize } from '../src/index.js';
import { captureNotices, folderWith, patternFile, plain, range } from './helpers.js';

async function oddFiles() {
  const files = {
    'wide.jpg': await patternFile(50, 91).jpeg().toBuffer(),
    'turned.jpg': await patternFile(70, 41).withMetadata({ orientation: 6 }).jpeg().toBuffer(),
    'tall.webp': await patternFile(63, 30).webp().toBuffer(),
    'small.png': await patternFile(9, 14).png().toBuffer(),
    'strip.png': await patternFile(17, 200).png().toBuffer(),
    'deep.png': await patternFile(33, 40).toColourspace('rgb16').png().toBuffer(),
    'clear.png': await patternFile(40, 33).ensureAlpha(0.4).png().toBuffer(),
  };
  const folder = folderWith(files);
  return Object.keys(files).map((name) => join(folder, name));
}

function loadersOf(paths, transform, cacheMb?) {
  captureNotices();
  return dataBlock({
    blocks: [imageBlock({ cacheMb }), categoryBlock()],
    getY: (path) => path.slice(-1),
    splitter: funcSplitter(() => false),
    itemTfms: [transform],
  }).dataloaders(paths, { bs: paths.length });
}

/** Counts the files that sharp decodes. */
function decodings() {
  const spy = vi.spyOn(sharp.prototype, 'toBuffer');
  onTestFinished(() => spy.mockRestore());
  return spy.mock.calls;
}

test.each([
  ['crop', resize(16)],
  ['pad', resize([12, 20], { method: 'pad' })],
  ['squish', resize(16, { method: 'squish' })],
  ['random crop', randomResizedCrop(16)],
])('batches are the same with no cache, a full one and a roomy one: %s', async (_, transform) => {
  const paths = await oddFiles();
  const runs = [];
  for (const cacheMb of [0, 0.01, 1]) {
    setSeed(1);
    const { train } = await loadersOf(paths, transform, cacheMb);
    const epochs = [];
    for (const dl of [train.forEvaluation(), train, train])
      epochs.push(Buffer.from((await dl.oneBatch()).x.data.buffer));
    runs.push(Buffer.concat(epochs));
  }
  expect(runs.map((run) => run.equals(runs[0]))).toEqual([true, true, true]);
});

test.each([
  [undefined, 6],
  [0, 18],
])('with a cacheMb of %s, three epochs of six files take %d decodings', async (cacheMb, count) => {
  const paths = (await oddFiles()).filter((path) => !path.endsWith('strip.png'));
  const { train } = await loadersOf(paths, resize(16), cacheMb);
  const calls = decodings();
  for (let epoch = 0; epoch < 3; epoch++) await train.oneBatch();
  expect(calls).toHaveLength(count);
});

test('a file that is replaced, damaged or deleted between epochs is noticed', async () => {
  const path = join(folderWith({ 'a.png': await plain([255, 0, 0]).png().toBuffer() }), 'a.png');
  const { train } = await loadersOf([path], resize(4));
  const firstPixel = async () => [...(await train.oneBatch()).x.data.slice(0, 3)];
  expect(await firstPixel()).toEqual([1, 0, 0]);
  writeFileSync(path, await plain([0, 0, 255], { width: 300 }).png().toBuffer());
  expect(await firstPixel()).toEqual([0, 0, 1]);
  writeFileSync(path, '');
  await expect(firstPixel()).rejects.toThrow(/a\.png" is empty/);
  rmSync(path);
  await expect(firstPixel()).rejects.toThrow(/a\.png" does not exist/);
});

test('whatever is asked of it, at once or in turn, it answers rightly and keeps within its budget', async () => {
  const [random, budget] = [new Random(1), 60_000];
  const cache = new ImageCache(budget);
  const latest = new Map();
  const ask = async (path, version, how) => {
    const label = [path, version, how].join();
    let isKept = true;
    const pixels = await cache.memoryOf(path, version).pixels(how, async () => {
      isKept = false;
      return { data: new Uint8Array(1 + random.integer(9000)), label };
    });
    expect(pixels.label).toBe(label);
    return isKept ? pixels.data.length : 0;
  };
  for (let round = 0; round < 100; round++) {
    const questions = range(4).map(() => [`${random.integer(15)}`, `${random.chance(0.1)}`, `${random.chance(0.1)}`]);
    for (const question of questions) latest.set(question[0], question);
    await Promise.all(questions.map((question) => ask(...question)));
  }
  let kept = 0;
  for (const question of latest.values()) kept += await ask(...question);
  expect(kept).toBeGreaterThan(0);
  expect(kept).toBeLessThan(budget);
});

test('the budget is checked, and is no part of an export', () => {
  expect(() => imageBlock({ cacheMb: -1 })).toThrow('cacheMb');
  expect(imageBlock({ cacheMb: 1 }).recipe).toEqual(imageBlock().recipe);
});
