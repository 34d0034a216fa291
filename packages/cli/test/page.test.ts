import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { Model } from '../src/model/model.js';
import { startServer } from '../src/serve/server.js';
import { findChromium, flag, HOSTILE, models, square, workspace } from './helpers.js';

const executablePath = findChromium();
const { at } = workspace();

describe.skipIf(!executablePath)('the page', () => {
  let browser;
  beforeAll(async () => void (browser = await chromium.launch({ executablePath })));
  afterAll(() => browser.close());

  async function open(kind) {
    const learn = await models[kind](at(kind));
    const server = await startServer(await Model.open(at(kind)), { name: '<b>model</b>', host: '127.0.0.1', port: 0 });
    const page = await browser.newPage();
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => message.text().includes('422') || complaints.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      await server.stop();
      expect(complaints).toEqual([]);
    });
    const response = await page.goto(server.url);
    expect(response.headers()['content-security-policy']).toMatch(/default-src 'none'.*script-src 'self';/);
    return { page, learn };
  }

  test("is a form of a table's columns, where a blank is a gap", async () => {
    const { page, learn } = await open('table');
    await page.getByLabel('plan').selectOption('basic');
    await page.getByRole('button').click();
    const { label, index, probs } = await learn.predict({ plan: 'basic', age: null });
    expect(await page.textContent('.headline')).toBe(label);
    expect(await page.textContent('.chosen .share')).toBe(`${(100 * probs[index]).toFixed(1)}%`);
    expect(await page.textContent('#command')).toContain(`--json '{"plan":"basic","age":null}'`);
    expect(await page.textContent('h1')).toBe('<b>model</b>');
  });

  test('takes an image, shows its label as text, and says what is wrong with another file', async () => {
    const { page } = await open('image');
    await page.setInputFiles('input', { name: 'red.png', mimeType: 'image/png', buffer: await square('red') });
    expect(await page.textContent('.headline')).toBe(HOSTILE);
    await page.getByAltText('The chosen image').waitFor();
    await page.setInputFiles('input', { name: 'notes.txt', mimeType: 'text/plain', buffer: Buffer.from('notes') });
    expect(await page.textContent('.problem')).toContain('The image (5 bytes)');
  });

  test('lays a mask over its image, with the classes as text', async () => {
    const { page } = await open('mask');
    await page.setInputFiles('input', { name: 'flag.png', mimeType: 'image/png', buffer: await flag() });
    expect(await page.textContent('.classes')).toBe(`${HOSTILE}75.0%blue25.0%`);
    const widthOf = (image) => image.decode().then(() => image.naturalWidth);
    expect(await page.getByAltText('The predicted mask').evaluate(widthOf)).toBe(32);
  });

  test('classifies a text', async () => {
    const { page } = await open('text');
    await page.getByLabel('review').fill("it's good and fine");
    await page.getByRole('button').click();
    expect(await page.textContent('.headline')).toBe('glad');
    expect(await page.textContent('#command')).toContain(String.raw`'{"review":"it'\''s good and fine"}'`);
  });

  test('continues a text', async () => {
    const { page, learn } = await open('language');
    await page.getByLabel('review').fill('the film');
    await page.getByLabel('words to add').fill('3');
    await page.getByLabel('temperature').fill('0');
    await page.getByRole('button').click();
    expect(await page.textContent('.prose')).toBe(
      (await learn.predict('the film', { nWords: 3, temperature: 0 })).text,
    );
  });
});
