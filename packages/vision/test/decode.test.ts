import fc from 'fast-check';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { Image, verifyImages } from '../src/index.js';
import { folderWith, largestDifference, patternArray, patternFile, pixelsOf, plain } from './helpers.js';

async function firstPixel(file, options, scale = 255) {
  const { data, shape } = await pixelsOf(await file.toBuffer(), options);
  return Array.from(data.subarray(0, shape[2]), (value) => Math.round(value * scale));
}

// What a camera stores for each EXIF orientation: whether axes are swapped, and which then run backwards.
const STORED = {
  1: [0, 0, 0],
  2: [0, 1, 0],
  3: [0, 1, 1],
  4: [0, 0, 1],
  5: [1, 0, 0],
  6: [1, 1, 0],
  7: [1, 1, 1],
  8: [1, 0, 1],
};

test.each(Object.entries(STORED))(
  'EXIF orientation %s is upright, whole and in every kind of crop',
  async (orientation, [swap, mirrorX, mirrorY]) => {
    const upright = patternArray(24, 40);
    const [height, width] = swap ? [40, 24] : [24, 40];
    const stored = Uint8Array.from(upright.data, (_, index) => {
      const [row, column] = [Math.floor(index / 3 / width), Math.floor(index / 3) % width];
      const [x, y] = swap ? [row, column] : [column, row];
      return Math.round(255 * upright.data[((mirrorY ? 23 - y : y) * 40 + (mirrorX ? 39 - x : x)) * 3 + (index % 3)]);
    });
    const file = sharp(stored, { raw: { height, width, channels: 3 } }).withMetadata({
      orientation: Number(orientation),
    });
    const image = await Image.open(await file.jpeg({ quality: 100, chromaSubsampling: '4:4:4' }).toBuffer());
    expect([image.height, image.width]).toEqual([24, 40]);
    const views = [
      (whole) => whole,
      (whole) => whole.crop({ left: 16, top: 0, width: 24, height: 24 }).resize(12),
      (whole) => whole.crop({ left: 30, top: 2, width: 6, height: 4 }).resize(9),
    ];
    for (const view of views) {
      expect(
        largestDifference((await view(image).toArray()).data, (await view(Image.fromArray(upright)).toArray()).data),
      ).toBeLessThan(0.03);
    }
  },
);

describe('every file comes out in the declared colour space', () => {
  test('grey, palette, CMYK and GIF', async () => {
    expect(await firstPixel(plain([90]).toColourspace('b-w').png())).toEqual([90, 90, 90]);
    expect(await firstPixel(plain([200, 30, 60]).png({ palette: true }))).toEqual([200, 30, 60]);
    expect(await firstPixel(plain([200, 30, 60]).gif())).toEqual([200, 30, 60]);
    expect(
      largestDifference(await firstPixel(plain([150, 110, 90]).toColourspace('cmyk').jpeg()), [150, 110, 90]),
    ).toBeLessThan(12);
    expect(await firstPixel(plain([200, 30, 60]).png(), { color: 'grey' })).toEqual([84]);
    expect(await firstPixel(plain([200, 30, 60]).png(), { color: 'rgba' })).toEqual([200, 30, 60, 255]);
  });

  test('alpha is laid on the background, or kept', async () => {
    const [half, clear] = [plain([200, 0, 100, 51]).png(), plain([9, 9, 9, 0]).png()];
    expect(await firstPixel(half)).toEqual([244, 204, 224]);
    expect(await firstPixel(half, { color: 'rgba' })).toEqual([200, 0, 100, 51]);
    expect(await firstPixel(clear, { background: [0, 128, 255] })).toEqual([0, 128, 255]);
    expect(await firstPixel(plain([0, 0]).toColourspace('b-w').png(), { background: [255, 0, 0] })).toEqual([
      255, 0, 0,
    ]);
  });

  test('a GIF or PNG named .jpg', async () => {
    const folder = folderWith({
      'gif.jpg': await plain([0, 255, 0]).gif().toBuffer(),
      'png [1].jpg': await plain([0, 255, 0]).png().toBuffer(),
    });
    for (const name of readdirSync(folder))
      expect([...(await pixelsOf(join(folder, name))).data.subarray(0, 3)]).toEqual([0, 1, 0]);
  });
});

describe('16 bits are kept', () => {
  const deep = (pixel) => plain(pixel, { Samples: Uint16Array }).toColourspace(pixel.length === 1 ? 'grey16' : 'rgb16');

  test.each(['png', 'tiff'])('in %s, also through a resize', async (format) => {
    const saved = (pixel) => deep(pixel)[format]({ compression: 'none' });
    expect(await firstPixel(saved([200]), { color: 'grey' }, 65535)).toEqual([200]);
    expect(await firstPixel(saved([4095, 17, 60000]), {}, 65535)).toEqual([4095, 17, 60000]);
    expect(65535 * (await (await Image.open(await saved([200]).toBuffer())).resize(3).toArray()).data[0]).toBeCloseTo(
      200,
      1,
    );
  });

  test('with a colour profile, in the colours that 8 bits give', async () => {
    const profiled = deep([60000, 4000, 200]).withIccProfile('srgb').png();
    const shallow = await sharp(await profiled.toBuffer())
      .raw()
      .toBuffer();
    expect(largestDifference(await firstPixel(profiled), shallow.subarray(0, 3))).toBeLessThanOrEqual(1);
  });
});

describe('a bad file gets an error that names it', () => {
  test.each(['jpeg', 'png', 'webp', 'gif', 'tiff', 'avif'])(
    'a truncated %s, even when only its intact top is wanted',
    async (format) => {
      const whole = await patternFile(200, 100)[format]().toBuffer();
      const path = join(folderWith({ 'cut.img': whole.subarray(0, Math.floor(0.8 * whole.length)) }), 'cut.img');
      for (const side of [100, 8]) {
        const read = async () =>
          (await Image.open(path)).crop({ left: 0, top: 0, width: side, height: side }).resize(16).toArray();
        await expect(read()).rejects.toMatchObject({ code: 'BAD_FILE', message: expect.stringContaining(path) });
      }
    },
  );

  test('verifyImages lists the empty, foreign, truncated and missing, and deletes nothing', async () => {
    const jpeg = await patternFile(200, 200).jpeg().toBuffer();
    const files = {
      'cut.jpg': jpeg.subarray(0, 2000),
      'empty.jpg': '',
      'good.jpg': jpeg,
      'page.jpg': '<html>404</html>',
      'svg.png': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    };
    const folder = folderWith(files);
    await expect(sharp(join(folder, 'cut.jpg')).metadata()).resolves.toMatchObject({ width: 200 });
    const bad = await verifyImages([...Object.keys(files), 'gone.jpg', '.'].map((name) => join(folder, name)));
    const reasons = [
      /cut\.jpg" cannot be decoded/,
      /empty\.jpg" is empty/,
      /page\.jpg" is damaged, or is not JPEG/,
      /svg\.png" is SVG/,
      /gone\.jpg" does not exist/,
      /is a folder/,
    ];
    expect(bad.map(({ reason }) => reason)).toEqual(reasons.map((reason) => expect.stringMatching(reason)));
    expect(readdirSync(folder).sort()).toEqual(Object.keys(files));
  });

  test('past the pixel limit, from its header alone', async () => {
    const png = await plain([1, 2, 3]).png().toBuffer();
    png.writeUInt32BE(60000, 16);
    png.writeUInt32BE(50000, 20);
    png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
    await expect(Image.open(join(folderWith({ 'vast.png': png }), 'vast.png'))).rejects.toThrow(
      /vast\.png" is 60000×50000, which is past the limit of 100,000,000 pixels/,
    );
    await expect(Image.open(await plain([1, 2, 3]).png().toBuffer(), { maxPixels: 63 })).rejects.toThrow(/maxPixels/);
  });

  test('whatever byte is changed: it decodes, or is a bad file', async () => {
    const files = await Promise.all(['jpeg', 'png', 'gif'].map((format) => patternFile(20, 20)[format]().toBuffer()));
    const property = fc.asyncProperty(fc.constantFrom(...files), fc.nat(), fc.nat(255), async (file, at, byte) => {
      const read = async () =>
        (await Image.open(file.with(at % file.length, byte), { maxPixels: 1e6 })).resize(8).toArray();
      expect(
        await read().then(
          ({ shape }) => shape.join(),
          ({ code }) => code,
        ),
      ).toMatch(/^(8,8,3|BAD_FILE)$/);
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

test('any crop and resize of a file is close to the same of its pixels', async () => {
  const [file, pixels] = [
    await Image.open(await patternFile(90, 120).png().toBuffer()),
    Image.fromArray(patternArray(90, 120)),
  ];
  const between = (min, max) => fc.integer({ min, max });
  const property = fc.asyncProperty(
    between(0, 59),
    between(0, 44),
    between(1, 60),
    between(1, 45),
    between(20, 70),
    between(20, 70),
    async (left, top, width, height, down, across) => {
      const [actual, expected] = await Promise.all(
        [file, pixels].map((image) => image.crop({ left, top, width, height }).resize([down, across]).toArray()),
      );
      expect(actual.shape).toEqual([down, across, 3]);
      // A crop may fall up to an output pixel away, over which the pattern changes by this much.
      expect(largestDifference(actual.data, expected.data)).toBeLessThan(
        0.06 * Math.max(1, width / across, height / down),
      );
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test('an image becomes a tensor, with or without alpha', async () => {
  const file = await plain([1, 2, 3, 4], { height: 3, width: 5 }).png().toBuffer();
  for (const [color, channels] of [
    ['rgb', 3],
    ['rgba', 4],
  ]) {
    const tensor = await (await Image.open(file, { color })).toTensor();
    expect(tensor.shape).toEqual([3, 5, channels]);
    tensor.dispose();
  }
});

test.each(['webp', 'avif', 'jpeg', 'png', 'gif', 'tiff'])('a %s that is replaced is read anew', async (format) => {
  const path = join(folderWith(), 'upload');
  for (const [level, width] of [
    [0, 8],
    [255, 9],
  ]) {
    await plain([level, level, level], { width })[format]().toFile(path);
    const { data, shape } = await pixelsOf(path);
    expect([Math.round(data[0]), shape[1]]).toEqual([level / 255, width]);
  }
});

test.each(['jpeg', 'png', 'gif', 'tiff'])('so is a small part of a %s', async (format) => {
  const path = join(folderWith(), 'upload');
  for (const level of [0, 255]) {
    await plain([level, level, level], { width: 100, height: 100 })[format]().toFile(path);
    const part = (await Image.open(path)).crop({ left: 1, top: 1, width: 8, height: 8 });
    expect(Math.round((await part.toArray()).data[0])).toBe(level / 255);
  }
});

test('an open image takes on the options that it is opened with again, and bytes are scaled', async () => {
  const clear = await Image.open(await plain([0, 0, 0, 0]).png().toBuffer());
  expect(await pixelsOf(clear.resize(1), { color: 'grey', background: [0, 0, 0] })).toEqual({
    data: Float32Array.of(0),
    shape: [1, 1, 1],
  });
  expect((await pixelsOf(Image.fromArray({ data: Uint8ClampedArray.of(0, 255), shape: [1, 1, 2] }))).data).toEqual(
    Float32Array.of(0, 1),
  );
});
