import { Random } from '@onecycle/core';
import fc from 'fast-check';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { maskBlock, maskToPng, SegmentationDataLoaders } from '../src/index.js';
import { folderWith, plain, range, reference } from './helpers.js';

const FILES = Object.entries(reference('masks').files).map(([name, { count, bytes }]) => ({
  name,
  count,
  bytes: Buffer.from(bytes, 'base64'),
}));
const fileCalled = (name) => FILES.find((file) => file.name === name).bytes;
const numbered = (count) => ({ data: Int32Array.from(range(13 * 19), (at) => (at * 7) % count), shape: [13, 19] });
const grey = (values, width = values.length) =>
  sharp(Uint8Array.from(values), { raw: { width, height: values.length / width, channels: 1 } }).toColourspace('b-w');

async function read(source, options) {
  const block = maskBlock(options);
  return block.toArray(await block.encode(source, { training: false, random: new Random(0) }));
}
const idsOf = async (source, options) => [...(await read(await source, options)).data];

test.each(FILES.filter(({ name }) => !name.startsWith('refused')))(
  'a mask that Pillow saved keeps its indices: $name',
  async ({ count, bytes }) => expect(await read(bytes, { codes: range(count) })).toEqual(numbered(count)),
);

test.each([
  ['a GIF', /is a GIF.*List the colour of each class in values, or save it as a grey or palette PNG.*"#fb945a"/],
  ['a palette of shuffled levels', /either its indices or those grey levels/],
  ['floats', /has float samples. Save it in grey/],
])('a mask whose classes are in doubt is refused: %s', async (name, message) => {
  await expect(read(fileCalled(`refused: ${name}`), { codes: range(5) })).rejects.toThrow(message);
});

test('interlacing, a colour profile and an EXIF turn change no index', async () => {
  const codes = range(200);
  expect(await idsOf(grey(range(77), 11).png({ progressive: true }).toBuffer(), { codes })).toEqual(range(77));
  const turned = grey(range(6), 3).withMetadata({ orientation: 6 }).png().toBuffer();
  expect(await read(await turned, { codes })).toEqual({ data: Int32Array.of(3, 0, 4, 1, 5, 2), shape: [3, 2] });
});

test('values names what the pixels of each class hold, and ignore what counts for nothing', async () => {
  const file = grey([0, 255, 128]).png().toBuffer();
  expect(await idsOf(file, { codes: ['a', 'b'], values: [255, 0], ignore: 128 })).toEqual([1, 0, -100]);
  expect(await idsOf(file, { codes: ['a', 'b'], ignore: [255, 128] })).toEqual([0, -100, -100]);
  expect(await idsOf({ data: Float32Array.of(2, -1, 0), shape: [1, 3] }, { codes: range(3), ignore: [-1, 2] })).toEqual(
    [-100, -100, 0],
  );

  const values = ['#FF005A', '#fe255a', '#fd4a5a', '#fc6f5a', '#fb945a'];
  for (const name of ['refused: a GIF', 'TIFF with a palette', 'a palette with transparency'])
    expect(await read(fileCalled(name), { codes: range(5), values })).toEqual(numbered(5));
  const colours = await sharp(fileCalled('refused: a GIF')).png({ palette: false }).toBuffer();
  expect(await read(colours, { codes: range(5), values })).toEqual(numbered(5));
  await expect(read(colours, { codes: range(5) })).rejects.toThrow(/holds colours.*"#fb945a"/);
  await expect(read(colours, { codes: range(4), values: values.slice(1) })).rejects.toThrow(
    'holds "#ff005a", but values does not list it. If that marks pixels without a label, pass { ignore: "#ff005a" }.',
  );
});

test('any mask comes back from its PNG, and a file that is cut short is never read', async () => {
  const masks = fc.record({
    height: fc.integer({ min: 1, max: 9 }),
    width: fc.integer({ min: 1, max: 9 }),
    count: fc.constantFrom(2, 32, 256, 257, 3000),
    seed: fc.nat(),
  });
  await fc.assert(
    fc.asyncProperty(masks, async ({ height, width, count, seed }) => {
      const [random, options] = [new Random(seed), { codes: range(count) }];
      const mask = {
        data: Int32Array.from(range(height * width), () => random.integer(count)),
        shape: [height, width],
      };
      const png = await maskToPng(mask);
      expect(await read(png, options)).toEqual(mask);
      await expect(read(png.subarray(0, random.integer(png.length - 20)), options)).rejects.toThrow(/is damaged/);
    }),
    { seed: 1, numRuns: 40 },
  );
  await expect(maskToPng({ data: Int32Array.of(-100), shape: [1, 1] })).rejects.toThrow('holds -100');
});

test.each([
  [
    'a missing mask',
    undefined,
    /images\/b\.png": The mask ".*labels\/b\.png" does not exist\. Check the path that getY gives/,
  ],
  [
    '255',
    () => grey([0, 1, 255, 1], 2).png(),
    /labels\/b\.png" holds 255, but the 2 codes are numbered 0 to 1\..*\{ ignore: 255 \}.*\{ values: \[0, 255\] \}/,
  ],
  ['blended edges', () => grey([0, 9, 80, 1], 2).png(), /labels\/b\.png" holds 9, 80, .*blends: make it again/],
  ['a JPEG', () => grey([0, 0, 0, 0], 2).jpeg(), /labels\/b\.png" is JPEG, which does not keep exact values/],
  ['transparency', () => plain([0, 0, 0, 0], { width: 2, height: 2 }).png(), /labels\/b\.png" has transparent pixels/],
  [
    'another size',
    () => grey(Array(6).fill(0), 3).png(),
    /images\/b\.png.*labels\/b\.png" is 3×2, but its image is 2×2\..*by nearest neighbour/,
  ],
])('%s gets an error that names the file and the way out', async (_, bad, message) => {
  const image = await plain([9, 9, 9], { width: 2, height: 2 }).png().toBuffer();
  const good = await grey([0, 1, 1, 0], 2).png().toBuffer();
  const files = { 'images/a.png': image, 'images/b.png': image, 'labels/a.png': good };
  const folder = folderWith({ ...files, ...(bad && { 'labels/b.png': await bad().toBuffer() }) });
  const maskOf = (path) => path.replace('images', 'labels');
  const options = { codes: ['sky', 'road'], validPct: 0, bs: 2 };
  const loading = SegmentationDataLoaders.fromLabelFunc(join(folder, 'images'), maskOf, options);
  await expect(loading.then((dls) => dls.train.oneBatch())).rejects.toMatchObject({
    code: 'BAD_LABEL',
    message: expect.stringMatching(message),
  });
});

test('bad options and arrays are refused', async () => {
  const codes = ['a', 'b'];
  expect(() => maskBlock({ codes: ['a'] })).toThrow('The number of codes');
  expect(() => maskBlock({ codes, values: [0] })).toThrow('The length of values');
  expect(() => maskBlock({ codes, values: [7, 7] })).toThrow('values lists 7 twice');
  expect(() => maskBlock({ codes, values: ['#000000', 'red'] })).toThrow('such as "#ff8000"');
  await expect(read('a.png', {})).rejects.toThrow('Masks need the names of their classes');
  await expect(read(undefined, { codes })).rejects.toThrow('Check getY.');
  await expect(read({ data: Float32Array.of(0.5), shape: [1, 1] }, { codes })).rejects.toThrow('holds 0.5');
  await expect(read({ data: Int32Array.of(0), shape: [2, 1] }, { codes })).rejects.toThrow('needs [height, width]');
});
