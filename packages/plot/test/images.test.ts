import sharp from 'sharp';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { imageDataUri, imageGrid } from '../src/index.js';
import { bytesOf, range, readPng, textsOf } from './helpers.js';

const flat = (height, width, value) => ({
  data: new Float32Array(height * width).fill(value),
  shape: [height, width, 1],
});
const thumbnail = async (data, shape, maxSize) => readPng(bytesOf(await imageDataUri({ data, shape }, { maxSize })));

async function readJpeg(uri) {
  expect(uri).toMatch(/^data:image\/jpeg/);
  const { data, info } = await sharp(bytesOf(uri)).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { ...info, data };
}

describe('imageDataUri', () => {
  it('enlarges a tiny image as crisp squares', async () => {
    const { width, data } = await thumbnail([0, 1, 1, 0], [2, 2, 1], 5);
    expect(width).toBe(4);
    expect([...data]).toEqual([0, 0, 1, 1, 0, 0, 1, 1, 1, 1, 0, 0, 1, 1, 0, 0].map((bit) => bit * 255));
  });

  it('lays alpha over white, and clamps', async () => {
    expect([...(await thumbnail([1, 0, 0, 1, 0, 0, 0, 0], [1, 2, 4], 2)).data]).toEqual([255, 0, 0, 255, 255, 255]);
    expect([...(await thumbnail([0, 0.2], [1, 1, 2], 1)).data]).toEqual([204]);
    expect([...(await thumbnail([NaN, -3, 7], [1, 3], 3)).data]).toEqual([0, 0, 255]);
  });

  it('reduces a large image by averaging, as JPEG', async () => {
    const stripes = { data: range(300 * 600).map((i) => i % 2), shape: [300, 600, 1] };
    const { width, height, data } = await readJpeg(await imageDataUri(stripes, { maxSize: 100 }));
    expect([width, height]).toEqual([100, 50]);
    expect(data.every((byte, i) => i % 4 === 3 || Math.abs(byte - 128) <= 2)).toBe(true);
  });

  it('makes a PNG of a photo where sharp is not installed', async () => {
    vi.resetModules().doMock('sharp', () => Promise.reject(new Error('not installed')));
    onTestFinished(() => vi.doUnmock('sharp'));
    const uri = await (await import('../src/index.js')).imageDataUri(flat(100, 80, 1));
    expect([uri.slice(0, 14), readPng(bytesOf(uri)).width]).toEqual(['data:image/png', 80]);
  });

  it('is brightest where the heat is', async () => {
    const heat = { data: [0, 0, 1, 0, 0, 0], shape: [2, 3] };
    const { data } = await readJpeg(await imageDataUri(flat(90, 90, 0.5), { heat }));
    const green = (x, y) => data[(y * 90 + x) * 4 + 1];
    expect(green(80, 10)).toBeGreaterThan(green(60, 45) + 50);
    expect(green(80, 10)).toBeGreaterThan(green(10, 80) + 100);
  });
});

describe('imageGrid', () => {
  it('shows PNG and JPEG cells in order, with their captions', async () => {
    const cells = [
      { pixels: { data: [1, 0, 0], shape: [1, 1, 3] }, caption: ['red'], tone: 'good' },
      { pixels: flat(100, 100, 0), caption: ['black'] },
    ];
    const grid = imageGrid({ cells, cellSize: 60 });
    expect(textsOf(await grid.toSvg())).toEqual(['red', 'black']);
    const { at } = readPng(await grid.toPng({ scale: 1 }));
    expect([at(40, 40), at(120, 40)]).toEqual([
      [255, 0, 0, 255],
      [0, 0, 0, 255],
    ]);
  });

  it('says when it has no images', async () => {
    expect(textsOf(await imageGrid({ cells: [] }).toSvg())).toEqual(['No images to show.']);
  });
});
