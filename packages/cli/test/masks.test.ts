import { readdirSync, readFileSync } from 'node:fs';
import sharp from 'sharp';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { Model } from '../src/model/model.js';
import { startServer } from '../src/serve/server.js';
import { flag, HOSTILE, models, workspace } from './helpers.js';

const { at, write, onecycle } = workspace();
const ANSWER = {
  width: 32,
  height: 8,
  classes: [
    { label: HOSTILE, index: 1, share: 0.75, color: '#e69f00' },
    { label: 'blue', index: 0, share: 0.25, color: '#000000' },
  ],
};

beforeAll(async () => {
  (await models.mask(at('mask.safetensors'))).dispose();
  for (const name of ['photos/a/flag.png', 'photos/b/flag.png']) write(name, await flag());
});

test('predict sums a mask up, and --masks writes each to a file of its own, but never among others', () => {
  const { stdout, stderr } = onecycle('predict mask.safetensors photos --masks out');
  expect(stdout, stderr).toMatch(
    /^photos\/a\/flag\.png\t32×8\t<img.* 75\.0%, blue 25\.0%\tout\/flag\.png\n.*out\/flag-2\.png\n$/,
  );
  expect([readdirSync(at('out')), stdout.includes('\u001b')]).toEqual([['flag-2.png', 'flag.png'], false]);

  const [{ mask, ...answer }] = onecycle('predict mask.safetensors photos/a --json').json();
  expect(answer).toEqual({ input: 'photos/a/flag.png', ...ANSWER });
  expect(mask).toBe(readFileSync(at('out/flag.png'), 'base64'));
  expect(onecycle('predict mask.safetensors photos --masks out')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--masks out cannot be used: it is not empty'),
  });
});

test('serve answers with the mask as a PNG in the colours of its classes', async () => {
  const server = await startServer(await Model.open(at('mask.safetensors')), { name: 'm', host: '127.0.0.1', port: 0 });
  onTestFinished(() => server.stop());
  const response = await fetch(new URL('predict', server.url), { method: 'POST', body: await flag() });
  const { mask, ...answer } = await response.json();
  expect(answer).toEqual(ANSWER);
  const pixels = await sharp(Buffer.from(mask, 'base64')).raw().toBuffer();
  expect([pixels.length, pixels.toString('hex', 3 * 7, 3 * 9)]).toEqual([32 * 8 * 3, '000000e69f00']);
});
