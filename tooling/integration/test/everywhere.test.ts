import { Random } from '@onecycle/core';
import { build } from 'esbuild';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { findChromium, hasTensorflow, jsonFrom, largestDifference, node, script } from './helpers.js';

const LABELS = ['<b>bold', 'plain', 'third'];
const engines = ['cpu', 'wasm', ...(hasTensorflow() ? ['tensorflow'] : [])];
const executablePath = findChromium();
const folder = mkdtempSync(join(tmpdir(), 'onecycle-test-'));
const exports = engines.map((engine) => join(folder, `${engine}.safetensors`));
const images = ['opaque.png', 'clear.png', 'turned.jpg'].map((name) => join(folder, name));
const random = new Random(1);
let trainings, expected;

/** At the model's own size, so that every decoder gives the same pixels. */
function blotches(channels) {
  const coarse = Uint8Array.from({ length: 16 * channels }, () => random.integer(256));
  return sharp(coarse, { raw: { width: 4, height: 4, channels } }).resize(64, 64);
}

const predictOn = (engine) =>
  jsonFrom(node([script('predict'), JSON.stringify({ exports, images })], { ONECYCLE_ENGINE: engine }));

beforeAll(async () => {
  for (const label of LABELS) {
    mkdirSync(join(folder, 'data', label), { recursive: true });
    for (let index = 0; index < 5; index++) await blotches(3).toFile(join(folder, 'data', label, `${index}.png`));
  }
  await blotches(3).toFile(images[0]);
  await blotches(4).toFile(images[1]);
  await blotches(3).withMetadata({ orientation: 6 }).jpeg({ chromaSubsampling: '4:4:4' }).toFile(images[2]);
  trainings = engines.map((engine, index) =>
    jsonFrom(node([script('train'), join(folder, 'data'), exports[index]], { ONECYCLE_ENGINE: engine })),
  );
  expected = predictOn('cpu');
}, 300_000);
afterAll(() => rmSync(folder, { recursive: true }));

test('one seed gives the same augmentation, dropout and losses on every engine', () => {
  expect(trainings.map(({ engine }) => engine)).toEqual(engines);
  for (const { losses } of trainings) expect(largestDifference(losses, trainings[0].losses)).toBeLessThan(1e-3);
});

test('the predictions that are compared depend on the image, and are not saturated', () => {
  for (const probs of expected) {
    expect(largestDifference(probs.slice(0, 3), probs.slice(3, 6))).toBeGreaterThan(0.01);
    expect(Math.max(...probs)).toBeLessThan(0.99);
  }
});

test.each(engines.slice(1))('a model trained on any engine predicts on %s within 1e-3', (engine) => {
  expect(largestDifference(predictOn(engine).flat(), expected.flat())).toBeLessThan(1e-3);
});

test('core and vision bundle for a browser without Node built-ins, sharp or the native engines', async () => {
  const stdin = {
    contents: "export * as core from '@onecycle/core'; export * as vision from '@onecycle/vision';",
    resolveDir: fileURLToPath(new URL('.', import.meta.url)),
  };
  const inputs = Object.keys(
    (await build({ stdin, bundle: true, format: 'esm', write: false, metafile: true })).metafile.inputs,
  );
  expect(inputs).toContainEqual(expect.stringContaining('canvas-picture'));
  expect(inputs.filter((input) => /sharp|engine-cpu|engine-tensorflow|platform\/node/.test(input))).toEqual([]);
});

describe.skipIf(!executablePath)('the example page, in Chromium', () => {
  let browser;
  beforeAll(
    async () => void (browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })),
  );
  afterAll(() => browser?.close());

  async function open(file) {
    const main = fileURLToPath(new URL('../node_modules/@onecycle/examples/dist/main.js', import.meta.url));
    const server = spawn(process.execPath, [main, 'browser', file], { stdio: ['ignore', 'pipe', 'inherit'] });
    const page = await browser.newPage();
    onTestFinished(() => Promise.all([server.kill(), page.close()]));
    const [address] = /http:\S+/.exec(String(await once(server.stdout, 'data')));
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.goto(address);
    await page.locator('#status', { hasNotText: 'Loading' }).waitFor();
    return { page, elsewhere: () => requests.filter((url) => !url.startsWith(address) && !/^(blob|data):/.test(url)) };
  }

  async function drop(page, name, bytes) {
    const dataTransfer = await page.evaluateHandle(
      ([fileName, values]) => {
        const transfer = new globalThis.DataTransfer();
        transfer.items.add(new File([Uint8Array.from(values)], fileName));
        return transfer;
      },
      [name, [...bytes]],
    );
    await page.dispatchEvent('label', 'drop', { dataTransfer });
  }

  test.each(engines)(
    'classifies dropped images as Node does, within 1e-3, with a model trained on %s',
    async (engine) => {
      const { page, elsewhere } = await open(exports[engines.indexOf(engine)]);
      const probs = [];
      for (const [index, image] of images.entries()) {
        await drop(page, `image ${index}`, readFileSync(image));
        await page.locator('#status', { hasText: `image ${index}: ` }).waitFor();
        const shown = await page
          .locator('li')
          .evaluateAll((rows) => rows.map(({ children }) => [children[0].textContent, children[1].value]));
        probs.push(...LABELS.map((label) => Object.fromEntries(shown)[label]));
      }
      expect(largestDifference(probs, expected[engines.indexOf(engine)])).toBeLessThan(1e-3);
      expect([elsewhere(), await page.locator('b').count()]).toEqual([[], 0]);
    },
  );

  test('explains a file that is no image, and a damaged model', async () => {
    const { page } = await open(exports[0]);
    await drop(page, 'notes.png', Buffer.from('no image'));
    await expect.poll(() => page.textContent('#status')).toMatch(/is damaged, or is not an image/);
    expect(await (await open(images[0])).page.textContent('#status')).toMatch(/model\.safetensors/);
  });
});
