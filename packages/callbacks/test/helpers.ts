import * as oc from '@onecycle/core';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, onTestFinished } from 'vitest';
import { makeLearner } from './scenario.js';

export const reference = (name) => JSON.parse(readFileSync(new URL(`reference/${name}.json`, import.meta.url), 'utf8'));
export const tensorCount = () => oc.tf.memory().numTensors;
export const floats = ({ data, shape }) => ({ data: Float32Array.from(data), shape });

/** The notices of the test under way. */
export const notices: string[] = [];
beforeEach(() => {
  notices.length = 0;
  oc.setNoticeHandler((message) => notices.push(message));
});

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'onecycle-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function owned(learn) {
  onTestFinished(() => learn.dispose());
  return learn;
}

export async function smallLearner({ seed = 1, ...options } = {}) {
  oc.setSeed(seed);
  return owned(await makeLearner(options));
}

/** A metric that takes these values, epoch by epoch. */
export const scripted = (name, values) => ({ name, start: () => ({ add() {}, value: () => values.shift() }) });

/** The fields of a protocol buffer, as [number, value]. */
function* fieldsOf(bytes) {
  let at = 0;
  const varint = () => (bytes[at] < 128 ? bytes[at++] : bytes[at++] - 128 + 128 * varint());
  const take = (size) => bytes.subarray(at, (at += size));
  const readers = {
    0: varint,
    1: () => take(8).readDoubleLE(),
    2: () => take(varint()),
    5: () => take(4).readFloatLE(),
  };
  while (at < bytes.length) {
    const key = varint();
    yield [key >> 3, readers[key & 7]()];
  }
}

/** Every [step, tag, value] in a folder of event files. */
export function scalarsIn(folder) {
  const bytes = Buffer.concat(readdirSync(folder).map((name) => readFileSync(join(folder, name))));
  const scalars = [];
  for (let at = 0; at < bytes.length; at += 16 + bytes.readUInt32LE(at)) {
    const { 2: step, 5: summary = [] } = Object.fromEntries(
      fieldsOf(bytes.subarray(at + 12, at + 12 + bytes.readUInt32LE(at))),
    );
    for (const [, value] of fieldsOf(summary)) {
      const { 1: tag, 2: number } = Object.fromEntries(fieldsOf(value));
      scalars.push([step, tag.toString(), number]);
    }
  }
  return scalars;
}

/** All that the scenario leaves in its folder, but for times. */
export const leftIn = (folder) => ({
  files: readdirSync(folder, { recursive: true })
    .map((name) => name.replace(/tfevents.*/, ''))
    .filter((name) => name !== 'result.json')
    .sort(),
  rows: readFileSync(join(folder, 'history.csv'), 'utf8').replace(/,[\d.]+$/gm, ''),
  scalars: scalarsIn(join(folder, 'events')),
  best: readFileSync(join(folder, 'best.safetensors')).toString('base64'),
});
