import { setNoticeHandler } from '@onecycle/core';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import sharp from 'sharp';
import { onTestFinished } from 'vitest';
import { Image } from '../src/index.js';

export const reference = (name) => JSON.parse(readFileSync(new URL(`reference/${name}.json`, import.meta.url), 'utf8'));
export const range = (length) => Array.from({ length }, (_, index) => index);

export function largestDifference(actual, expected) {
  if (actual.length !== expected.length)
    throw new Error(`${actual.length} values, but ${expected.length} were expected`);
  return Array.from(expected as number[]).reduce(
    (largest, value, index) => Math.max(largest, Math.abs(actual[index] - value)),
    0,
  );
}

/** A new folder with these files, by relative path, that is removed when the test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'onecycle-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function captureNotices() {
  const notices = [];
  setNoticeHandler((message) => notices.push(message));
  onTestFinished(() => setNoticeHandler());
  return notices;
}

/** A smooth picture; the script that records the reference values has the same formula. */
export function pattern(height, width) {
  return Uint8Array.from({ length: height * width * 3 }, (_, index) => {
    const [y, x, channel] = [Math.floor(index / 3 / width), Math.floor(index / 3) % width, index % 3];
    return Math.floor(128 + 60 * Math.sin(x / 5 + channel + 0.3) + 60 * Math.cos(y / 7 - 2 * channel + x / 23));
  });
}

export const patternArray = (height, width) => ({
  data: Float32Array.from(pattern(height, width), (byte) => byte / 255),
  shape: [height, width, 3],
});
export const patternFile = (height, width) => sharp(pattern(height, width), { raw: { height, width, channels: 3 } });

/** An image of one colour, with as many channels as it has values. */
export function plain(pixel, { Samples = Uint8Array, height = 8, width = 8 } = {}) {
  const samples = Samples.from({ length: height * width * pixel.length }, (_, index) => pixel[index % pixel.length]);
  return sharp(samples, { raw: { height, width, channels: pixel.length } });
}

export const pixelsOf = async (source, options) => (await Image.open(source, options)).toArray();
