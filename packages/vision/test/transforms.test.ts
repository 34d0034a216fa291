import { categoryBlock, dataBlock, Random, ready, tf, tidy, toTensor } from '@onecycle/core';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import * as vision from '../src/index.js';
import { warpImages } from '../src/transforms/geometry.js';
import { relight } from '../src/transforms/lighting.js';
import { dihedral, inPixelSpace, perspective, product, rotation, zoom } from '../src/transforms/matrices.js';
import { randomCrop } from '../src/transforms/random-crop.js';
import { largestDifference, patternArray, patternFile, range, reference } from './helpers.js';

const { Image, augTransforms } = vision;
const context = (training, seed = 1) => ({ training, random: new Random(seed) });
const batchOf = (array, count = 1) => tf.tile(tf.expandDims(toTensor(array)), [count, 1, 1, 1]);
beforeAll(() => ready());

test.each(reference('resizes'))(
  "$name $source to $size $options gives fastai's validation image",
  async ({ name, source, size, options, bytes }) => {
    const expected = Array.from(Buffer.from(bytes, 'hex'), (byte) => byte / 255);
    const transformed = async (image) =>
      (await (await vision[name](size, options).encode(image, context(false))).toArray()).data;
    const meanError = (actual) =>
      expected.reduce((sum, value, index) => sum + Math.abs(actual[index] - value), 0) / expected.length;
    const [fromPixels, fromFile] = [
      await transformed(Image.fromArray(patternArray(...source))),
      await transformed(
        await Image.open(
          await patternFile(...source)
            .png()
            .toBuffer(),
        ),
      ),
    ];
    expect([fromPixels.length, fromFile.length]).toEqual([expected.length, expected.length]);
    // fastai pads before it resizes and we pad after, so the seam differs where an image is both scaled and padded.
    const hasSeam = options.method === 'pad' && Math.max(...source) !== size;
    expect(meanError(fromPixels)).toBeLessThan(hasSeam ? 0.02 : 0.003);
    expect(meanError(fromFile)).toBeLessThan(hasSeam ? 0.02 : 0.01);
  },
);

test('resize crops at random in training, and in the middle otherwise', async () => {
  const ramp = Image.fromArray({ data: Float32Array.from(range(9)), shape: [1, 9, 1] });
  const kept = async (training, seed) =>
    (await (await vision.resize(1).encode(ramp, context(training, seed))).toArray()).data[0];
  expect(new Set(await Promise.all(range(100).map((seed) => kept(true, seed)))).size).toBe(8);
  expect(new Set(await Promise.all(range(10).map((seed) => kept(false, seed))))).toEqual(new Set([4]));
});

test('an image of any proportions comes out at the size asked for', async () => {
  const side = fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 400 }));
  const transforms = fc.constantFrom(
    ...['crop', 'pad', 'squish'].map((method) => vision.resize([7, 10], { method })),
    vision.randomResizedCrop([7, 10]),
  );
  const property = fc.asyncProperty(
    side,
    side,
    transforms,
    fc.boolean(),
    fc.nat(),
    async (height, width, transform, training, seed) => {
      const image = await Image.open(await patternFile(height, width).png().toBuffer());
      const { data, shape } = await (await transform.encode(image, context(training, seed))).toArray();
      expect([shape, data.every((value) => value > 0 && value <= 1)]).toEqual([[7, 10, 3], true]);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

test('random crops keep to their range of area and ratio', () => {
  const random = new Random(1);
  const boxes = range(500).map(() =>
    randomCrop({ width: 400, height: 300 }, { minScale: 0.2, maxScale: 0.5, ratio: [0.5, 2] }, random),
  );
  const spanOf = (values) => [Math.min(...values), Math.max(...values)];
  expect(spanOf(boxes.map(({ width, height }) => (width * height) / 120000))).toEqual([
    expect.closeTo(0.2, 1.7),
    expect.closeTo(0.5, 1.7),
  ]);
  expect(spanOf(boxes.map(({ width, height }) => width / height))).toEqual([
    expect.closeTo(0.5, 1),
    expect.closeTo(2, 1),
  ]);
  expect(boxes.filter(({ left, top, width, height }) => left + width > 400 || top + height > 300)).toEqual([]);
});

describe('augmentation', () => {
  const recorded = reference('augmentation');
  const augmented = (options, training, array, count) =>
    augTransforms(options)
      .filter(({ only }) => only === (training ? 'train' : 'valid'))
      .reduce((batch, transform) => transform.encode(batch, context(training)), { x: batchOf(array, count) }).x;
  const nothing = { doFlip: false, maxRotate: 0, maxZoom: 1, maxWarp: 0, maxLighting: 0 };
  const distinct = (images) =>
    new Set(tf.unstack(tf.round(images)).map((image) => image.dataSync().map(Math.abs).join())).size;

  test.each(['reflection', 'border', 'zeros'])(
    "with the same draws and %s padding, the geometry is fastai's",
    (padMode) => {
      const { degrees, zoom: factor, zoomAcross, zoomDown, warpX, warpY } = recorded.draws;
      const affine = inPixelSpace(product(dihedral(1), rotation(degrees), zoom(factor, zoomAcross, zoomDown)), {
        height: 9,
        width: 13,
      });
      tidy(() => {
        const result = warpImages(
          batchOf(patternArray(9, 13)),
          [product(perspective(warpX, warpY), affine)],
          { size: [7, 10], mode: 'bilinear' },
          padMode,
        );
        expect(largestDifference(result.dataSync(), recorded.geometry[padMode].data)).toBeLessThan(1e-5);
      });
    },
  );

  test("with the same draws, the lighting is fastai's", () => {
    const { levels, relit, brightness, contrast } = recorded;
    tidy(() =>
      expect(
        largestDifference(
          relight(tf.tensor(levels.data, levels.shape), [brightness], [contrast]).dataSync(),
          relit.data,
        ),
      ).toBeLessThan(1e-6),
    );
  });

  test('it changes each training image in its own way, more so with mult, and no validation image', () => {
    const image = patternArray(16, 16);
    tidy(() => {
      const change = (options, training) =>
        tf.mean(tf.abs(tf.sub(augmented(options, training, image, 64), toTensor(image)))).dataSync()[0];
      expect(change({}, false)).toBe(0);
      expect(change(nothing, true)).toBeLessThan(1e-6);
      for (const one of [
        { doFlip: true },
        { maxRotate: 10 },
        { maxZoom: 1.1 },
        { maxWarp: 0.2 },
        { maxLighting: 0.2 },
        { minScale: 0.5 },
      ]) {
        expect(change({ ...nothing, ...one }, true), JSON.stringify(one)).toBeGreaterThan(0.005);
      }
      expect(change({ doFlip: false, mult: 2 }, true)).toBeGreaterThan(1.3 * change({ doFlip: false }, true));
      expect(distinct(tf.mul(augmented({}, true, image, 64), 255))).toBe(64);
    });
  });

  test('flips give two images, or eight with flipVert', () => {
    const corners = { data: Float32Array.of(1, 2, 3, 4), shape: [2, 2, 1] };
    tidy(() =>
      expect(
        [false, true].map((flipVert) =>
          distinct(augmented({ ...nothing, doFlip: true, flipVert }, true, corners, 200)),
        ),
      ).toEqual([2, 8]),
    );
  });

  test('size applies to both sets; with minScale, validation takes the middle', () => {
    const ramp = { data: Float32Array.from(range(18), (index) => index % 6), shape: [3, 6, 1] };
    tidy(() => {
      expect(augmented({ size: [4, 5] }, true, patternArray(40, 40), 2).shape).toEqual([2, 4, 5, 3]);
      expect(largestDifference(augmented({ size: 2 }, false, ramp, 1).dataSync(), [0, 5, 0, 5])).toBeLessThan(1e-5);
      expect(
        largestDifference(augmented({ size: 2, minScale: 0.5 }, false, ramp, 1).dataSync(), [1, 3, 1, 3]),
      ).toBeLessThan(1e-5);
    });
  });

  test('bad options are named', () => {
    expect(() => augTransforms({ do_flip: false })).toThrow(/Write doFlip/);
    expect(() => augTransforms({ mult: 5 })).toThrow(/× mult must be/);
    expect(() => vision.resize(0)).toThrow(/size of resize/);
    expect(() => vision.resize(8, { method: 'fit' })).toThrow(/"crop", "pad", "squish"/);
  });
});

test('normalize measures the training set after augmentation, and can be undone', async () => {
  const images = range(10).map((index) =>
    Image.fromArray({ data: Float32Array.of(index < 8 ? index % 2 : 50, 1), shape: [1, 1, 2] }),
  );
  const double = { name: 'double', encode: ({ x, y }) => ({ x: tf.mul(x, 2), y }) };
  const dls = await dataBlock({
    blocks: [vision.imageBlock(), categoryBlock()],
    getY: (image) => images.indexOf(image) % 2,
    splitter: () => ({ train: range(8), valid: [8, 9] }),
    batchTfms: [vision.normalize(), double],
  }).dataloaders(images, { bs: 4 });
  expect(dls.preprocessing.batchTfms[1].recipe.config).toEqual({ mean: [1, 2], std: [1, 1] });
  const batch = await dls.valid.oneBatch();
  tidy(() => {
    const tensors = dls.valid.toTensors(batch);
    expect([[...tensors.x.dataSync()], [...dls.valid.decode(tensors).x.dataSync()]]).toEqual([
      [99, 0, 99, 0],
      [100, 2, 100, 2],
    ]);
    expect(() => vision.normalize(vision.imagenetStats).encode(tensors)).toThrow(/2 channels.*for 3/);
  });
});
