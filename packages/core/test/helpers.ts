import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import * as oc from '../src/index.js';

export const reference = (name) => JSON.parse(readFileSync(new URL(`reference/${name}.json`, import.meta.url), 'utf8'));
export const floats = ({ data, shape }) => ({ data: Float32Array.from(data), shape });
export const range = (length) => Array.from({ length }, (_, index) => index);
export const tensorCount = () => oc.tf.memory().numTensors;

/** Each value within `tolerance`, which is relative for values above 1. */
export function expectClose(actual, expected, tolerance, label = '') {
  expect(actual.length, label).toBe(expected.length);
  const errors = Array.from(
    expected as number[],
    (value, index) => Math.abs(actual[index] - value) / Math.max(1, Math.abs(value)),
  );
  expect(Math.max(0, ...errors), label).toBeLessThanOrEqual(tolerance);
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'onecycle-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function captureNotices() {
  const notices: string[] = [];
  oc.setNoticeHandler((message) => notices.push(message));
  onTestFinished(() => oc.setNoticeHandler());
  return notices;
}

/** Points in three clusters. */
export function points(count) {
  const random = new oc.Random(7);
  return range(count).map((index) => ({
    x: range(3).map((axis) => random.normal(axis === index % 3 ? 2 : 0, 0.7)),
    label: ['a', 'b', 'c'][index % 3],
  }));
}

export function pointLoaders({ count = 50, plan = {}, ...options } = {}) {
  return oc
    .dataBlock({
      blocks: [oc.transformBlock(), oc.categoryBlock()],
      getX: (point) => point.x,
      getY: (point) => point.label,
      splitter: oc.funcSplitter((_, index) => index % 5 === 4),
      ...plan,
    })
    .dataloaders(points(count), { bs: 8, ...options });
}

export const smallModel = (nOut = 3) =>
  new oc.Sequential([new oc.LinBnDrop(3, 8, { act: new oc.ReLU() }), new oc.LinBnDrop(8, nOut, { p: 0.2 })]);

/** A learner that uses batch norm, dropout and shuffling, and is disposed when the test ends. */
export async function smallLearner({ seed = 1, data = {}, model = smallModel, ...options } = {}) {
  oc.setSeed(seed);
  const splitter = (layers) => layers.layers.map((layer) => layer.parameters());
  const learn = new oc.Learner(await pointLoaders(data), model(), {
    metrics: [oc.accuracy],
    progress: false,
    splitter,
    ...options,
  });
  onTestFinished(() => learn.dispose());
  return learn;
}
