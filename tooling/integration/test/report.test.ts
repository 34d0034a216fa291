import {
  accuracy,
  AdaptiveAvgPool2d,
  categoryBlock,
  Conv2d,
  dataBlock,
  Flatten,
  indexSplitter,
  Learner,
  Linear,
  multiCategoryBlock,
  Random,
  ready,
  regressionBlock,
  Sequential,
  setNoticeHandler,
  setSeed,
  tf,
  transformBlock,
} from '@onecycle/core';
import { ClassificationInterpretation, writeReport } from '@onecycle/interpret';
import { imageBlock, normalize } from '@onecycle/vision';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { findChromium } from './helpers.js';

const HOSTILE = ['</script><script>alert(1)</script>', '"><img src=x onerror=alert(1)>', "=1+1 &amp; '\u001b[31m"];
const AS_SHOWN = HOSTILE.map((text) => text.replace('\u001b', '\\u001b'));
const executablePath = findChromium();
const folder = mkdtempSync(join(tmpdir(), 'onecycle-test-'));
const range = (length) => Array.from({ length }, (_, index) => index);
const random = new Random(1);

beforeAll(async () => {
  await ready();
  setSeed(1);
  setNoticeHandler(() => undefined);
});
afterAll(() => rmSync(folder, { recursive: true }));

/** A briefly trained learner of `{ x, y }` items, whose second half validates. */
async function learnerOf(items, blocks, model, plan = {}) {
  const splitter = indexSplitter(range(items.length).slice(items.length / 2));
  const dls = await dataBlock({ blocks, getX: ({ x }) => x, getY: ({ y }) => y, splitter, ...plan }).dataloaders(
    items,
    { bs: 16 },
  );
  const learn = new Learner(dls, model, {
    progress: false,
    metrics: dls.preprocessing.target.name === 'categoryBlock' ? [accuracy] : [],
  });
  onTestFinished(() => learn.dispose());
  await learn.fit(2);
  return learn;
}

const numbers = () => range(3).map(() => random.normal());
/** Three numbers, shown in the way given. */
const blockShowing = (show) => ({ ...transformBlock(), setup: undefined, show });
const partsOf = (texts) => texts.map((text, at) => ({ name: text, text, positions: [at] }));

test('a report replaces its file whole, leaves nothing else behind, and frees its tensors', async () => {
  const items = range(32).map((at) => ({ x: numbers(), y: at % 2 }));
  const learn = await learnerOf(items, [transformBlock(), categoryBlock()], new Linear(3, 2));
  const [place, tensors] = [join(folder, 'new'), tf.memory().numTensors];
  for (const title of ['First', 'Second']) await writeReport(learn, join(place, 'report.html'), { title });
  expect(readFileSync(join(place, 'report.html'), 'utf8')).toContain('<title>Second</title>');
  mkdirSync(join(place, 'folder.html'));
  await expect(writeReport(learn, join(place, 'folder.html'))).rejects.toThrow(/folder\.html/);
  expect([readdirSync(place).sort(), tf.memory().numTensors]).toEqual([['folder.html', 'report.html'], tensors]);
});

describe.skipIf(!executablePath)('a report, in Chromium', () => {
  let browser;
  beforeAll(
    async () => void (browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })),
  );
  afterAll(() => browser?.close());

  /** Opens a learner's report on a phone's screen. It must ask for nothing, log nothing, and fit. */
  async function open(learn, options = {}) {
    const path = join(folder, 'report.html');
    await writeReport(learn, path, { title: HOSTILE[0], ...options });
    const page = await browser.newPage({ viewport: { width: 375, height: 700 } });
    const events = [];
    page.on('request', (request) => request.url().startsWith('data:') || events.push(request.url()));
    for (const event of ['console', 'pageerror', 'dialog'])
      page.on(event, (what) => events.push(`${event}: ${what.text?.()}`));
    await page.goto(pathToFileURL(path).href);
    const found = await page.evaluate(() => {
      const { documentElement, images, scripts, title } = globalThis.document;
      return {
        title,
        width: documentElement.scrollWidth,
        scripts: scripts.length,
        broken: [...images].filter((image) => !image.naturalWidth).length,
      };
    });
    expect(found).toEqual({ title: HOSTILE[0], width: 375, scripts: 0, broken: 0 });
    onTestFinished(async () => {
      await page.close();
      expect(events).toEqual([pathToFileURL(path).href]);
    });
    return page;
  }
  const headings = (page) => page.locator('h2').allTextContents();

  test('opens the images of a cell by keyboard, and keeps labels and file names as text', async () => {
    const items = range(36).map((at) => ({ x: join(folder, `<b>'${at}&lt;.png`), y: HOSTILE[at % 3] }));
    for (const { x } of items) {
      const noise = Uint8Array.from({ length: 12 * 12 * 3 }, () => random.integer(256));
      await sharp(noise, { raw: { width: 12, height: 12, channels: 3 } }).toFile(x);
    }
    const model = new Sequential([new Conv2d(3, 4, 3), new AdaptiveAvgPool2d(), new Flatten(), new Linear(4, 3)]);
    const learn = await learnerOf(items, [imageBlock(), categoryBlock()], model, { batchTfms: [normalize()] });
    const page = await open(learn);
    expect(await headings(page)).toEqual([
      'Training',
      'Confusion matrix',
      'Classes',
      'Top losses',
      'Likely wrong labels',
    ]);
    expect((await page.locator('.matrix tbody th').allTextContents()).sort()).toEqual(AS_SHOWN.toSorted());
    expect(await page.locator('#top-losses img').count()).toBe(2 * 12);

    const interp = await ClassificationInterpretation.fromLearner(learn);
    const [{ actual, predicted, count }] = interp.mostConfused();
    const cell = page
      .locator('.matrix tbody tr')
      .nth(interp.vocab.indexOf(actual))
      .locator('td')
      .nth(interp.vocab.indexOf(predicted));
    await cell.locator('button').focus();
    expect(await page.getByRole('dialog').count()).toBe(0);
    await page.keyboard.press('Enter');
    const sources = await page
      .getByRole('dialog')
      .locator('.source')
      .evaluateAll((all) => all.map(({ title }) => title));
    const expected = interp.topLosses().filter((item) => item.actual === actual && item.predicted === predicted);
    expect(sources).toEqual(expected.map(({ index }) => items[18 + index].x));
    expect(await page.getByRole('dialog').locator('img').count()).toBe(count);
    await page.keyboard.press('Escape');
    expect([
      await page.getByRole('dialog').count(),
      await cell.locator(':focus').count(),
      await page.locator('b').count(),
    ]).toEqual([0, 1, 0]);
  });

  test('holds 37 classes of texts, and says how many items a cell leaves out', async () => {
    const items = range(37 * 20).map((at) => ({ x: [1, 1, 1], y: `a class with a long name ${at % 37}` }));
    const block = blockShowing(() => ({ kind: 'text', blank: 0, words: partsOf(HOSTILE) }));
    const page = await open(await learnerOf(items, [block, categoryBlock()], new Linear(3, 37)), { maxItems: 80 });
    expect([await page.locator('.matrix tbody td').count(), await page.locator('[popover] .card').count()]).toEqual([
      37 * 37,
      80,
    ]);
    await page.locator('.matrix button.against').first().click();
    expect(await page.getByRole('dialog').locator('.note').textContent()).toMatch(/^[23] of 10 items/);
    expect((await page.locator('#top-losses .words').first().textContent()).trim()).toBe(AS_SHOWN.join(' '));
  });

  test('says that outputs are NaN, and keeps the scores in view beside a very long label', async () => {
    const items = range(32).map((at) => ({
      x: at === 31 ? [NaN, 0, 0] : numbers(),
      y: ['a', 'b'.repeat(200)][at % 2],
    }));
    const page = await open(await learnerOf(items, [transformBlock(), categoryBlock()], new Linear(3, 2)));
    expect(await page.locator('.top .note').textContent()).toContain('NaN for 1 of 16 items');
    expect(await headings(page)).not.toContain('Importance');
    expect((await page.locator('#classes thead th', { hasText: 'F1' }).boundingBox()).x).toBeLessThan(300);
  });

  test('has importance and predicted against actual for a quantity, and scores for each of several labels', async () => {
    const block = blockShowing(() => ({ kind: 'fields', fields: partsOf(HOSTILE) }));
    const amounts = range(64)
      .map(numbers)
      .map((x) => ({ x, y: x[0] }));
    const page = await open(await learnerOf(amounts, [block, regressionBlock()], new Linear(3, 1)));
    expect(await headings(page)).toEqual(['Training', 'Predicted against actual', 'Importance', 'Top losses']);
    expect((await page.locator('#importance tbody th').allTextContents()).sort()).toEqual(AS_SHOWN.toSorted());

    const tagged = range(64)
      .map(numbers)
      .map((x) => ({ x, y: HOSTILE.filter((_, at) => x[at] > 0) }));
    const other = await open(await learnerOf(tagged, [block, multiCategoryBlock()], new Linear(3, 3)));
    expect((await other.locator('#labels tbody th').allTextContents()).sort()).toEqual(AS_SHOWN.toSorted());
  });
});
