import { Random, setNoticeHandler, setSeed } from '@onecycle/core';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, onTestFinished } from 'vitest';
import { TabularDataLoaders, tabularLearner } from '../src/index.js';

/** The notices of the test that is running. */
export const notices = [];
beforeEach(() => setNoticeHandler((message) => notices.push(message)));
afterEach(() => void (notices.length = 0));

export const range = (length) => Array.from({ length }, (_, index) => index);

export const largestDifference = (actual, expected) =>
  actual.length === expected.length
    ? Math.max(...Array.from(expected, (value, index) => Math.abs(actual[index] - value)))
    : Infinity;

export function fileWith(content, name = 'data.csv') {
  const folder = mkdtempSync(join(tmpdir(), 'onecycle-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** The price follows from the area and the town, and `dear` from the price. */
export function houses(count = 400, more = () => ({})) {
  const random = new Random(1);
  return range(count).map((index) => {
    const [area, town] = [random.uniform(30, 130), ['Ash', 'Birch', 'Cedar'][random.integer(3)]];
    const price = area + (town === 'Cedar' ? 60 : 0);
    return { area, town, price, dear: price > 100 ? 'yes' : 'no', ...more(index, price) };
  });
}

export async function trained(source, data = {}, { epochs = 4, ...options } = {}) {
  setSeed(1);
  const dls = await TabularDataLoaders.fromTable(source, {
    yNames: 'dear',
    catNames: ['town'],
    contNames: ['area'],
    bs: 32,
    ...data,
  });
  const learn = tabularLearner(dls, { layers: [32], progress: false, ...options });
  onTestFinished(() => learn.dispose());
  const results = await learn.fitOneCycle(epochs, { lrMax: 2e-2 });
  return { dls, learn, metrics: results.at(-1)?.metrics };
}
