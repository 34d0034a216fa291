import * as oc from '@onecycle/core';
import fc from 'fast-check';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  augTransforms,
  Image,
  imageBlock,
  maskBlock,
  randomErasing,
  randomResizedCrop,
  resize,
  unetLearner,
  vision,
  visionLearner,
} from '../src/index.js';
import { maskAtSize } from '../src/masks/enlarge.js';
import { captureNotices, folderWith, range, reference } from './helpers.js';
import { smallArch } from './small-arch.js';

const codes = ['red', 'green', 'blue'];

/** Patches of three classes, each painted in the colour channel of its number. */
function scene(height, width, shift = 0) {
  const classAt = (pixel) =>
    (Math.floor((3 * (pixel % width)) / width + 0.3) + Math.floor((2 * pixel) / width / height + 0.2) + shift) % 3;
  const data = Int32Array.from(range(height * width), classAt);
  const pixels = Float32Array.from(range(data.length * 3), (at) => Number(data[Math.floor(at / 3)] === at % 3));
  return {
    image: Image.fromArray({ data: pixels, shape: [height, width, 3] }),
    mask: { data, shape: [height, width] },
  };
}

const loadersOf = (scenes, plan = {}, options = { codes }) =>
  oc
    .dataBlock({
      blocks: [imageBlock(), maskBlock(options)],
      getX: ({ image }) => image,
      getY: ({ mask }) => mask,
      splitter: oc.indexSplitter([0]),
      ...plan,
    })
    .dataloaders(scenes, { bs: 2 });

/** A model whose scores are the image's own channels. */
class Echo extends oc.Module {
  forward = (x) => oc.tf.mul(x, 4);
}

const shareEqual = (a, b) => a.filter((value, at) => value === b[at]).length / a.length;

const ITEM_TFMS = {
  none: () => [],
  crop: () => [resize([30, 24])],
  squish: () => [resize([30, 24], { method: 'squish' })],
  reflection: () => [resize(40, { method: 'pad' })],
  border: () => [resize(40, { method: 'pad', padMode: 'border' })],
  zeros: () => [resize(40, { method: 'pad', padMode: 'zeros' })],
  randomResizedCrop: () => [randomResizedCrop(28, { minScale: 0.3 })],
  several: () => [resize(44), resize([36, 60], { method: 'pad' }), randomResizedCrop(32, { minScale: 0.5 })],
};
const BATCH_TFMS = {
  none: () => [],
  usual: () => augTransforms({ maxLighting: 0 }),
  strong: () => augTransforms({ maxLighting: 0, mult: 2, flipVert: true, size: 26, minScale: 0.6, padMode: 'zeros' }),
  stretched: () => augTransforms({ maxLighting: 0, size: [20, 34] }),
};
const pipelines = fc.record({
  item: fc.constantFrom(...Object.keys(ITEM_TFMS)),
  batch: fc.constantFrom(...Object.keys(BATCH_TFMS)),
  height: fc.integer({ min: 25, max: 60 }),
  width: fc.integer({ min: 25, max: 60 }),
  seed: fc.nat(),
});

test('a mask goes wherever its image goes, and a predicted one covers the whole input', async () => {
  captureNotices();
  await fc.assert(
    fc.asyncProperty(pipelines, async ({ item, batch, height, width, seed }) => {
      oc.setSeed(seed);
      const scenes = range(3).map((shift) => scene(height, width, shift));
      const dls = await loadersOf(scenes, { itemTfms: ITEM_TFMS[item](), batchTfms: BATCH_TFMS[batch]() });
      for (const dl of [dls.train, dls.valid]) {
        const host = await dl.oneBatch();
        const [x, y] = oc.tidy(() => Object.values(dl.toTensors(host)).map(oc.toHostArray));
        expect([y.shape, y.data.constructor]).toEqual([x.shape.slice(0, 3), Int32Array]);
        // Along an outline the image is a blend. Everywhere else, it says exactly which class is there.
        const colours = [...y.data].map((_, pixel) => [...x.data.subarray(3 * pixel, 3 * pixel + 3)]);
        const pure = colours.map((rgb) =>
          rgb.every((level) => level < 0.01) ? -100 : rgb.findIndex((level) => level > 0.99),
        );
        expect(pure.filter((id) => id !== -1).length).toBeGreaterThan(0.5 * pure.length);
        expect(pure.filter((id, pixel) => id !== -1 && id !== y.data[pixel])).toEqual([]);
      }
      using learn = new oc.Learner(dls, new Echo());
      const other = scene(width + 30, height + 11);
      const { mask } = await learn.predict(other.image);
      expect(mask.shape).toEqual(other.mask.shape);
      expect(shareEqual(mask.data, other.mask.data)).toBeGreaterThan(0.9);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test.each(reference('masks').resized)(
  "resize($size, $options) gives fastai's mask",
  async ({ source, size, options, bytes }) => {
    const mask = { data: Int32Array.from(range(source[0] * source[1]), (at) => (at * 7) % 200), shape: source };
    const dls = await loadersOf(
      Array(3).fill({ ...scene(...source), mask }),
      { itemTfms: [resize(size, options)] },
      { codes: range(200) },
    );
    const expected = [...Buffer.from(bytes, 'hex')];
    expect([...(await dls.valid.dataset.get(0)).y.data]).toEqual(expected);
    expect([...(await dls.valid.dataset.getTarget(0)).data]).toEqual(expected);
  },
);

test("a transform of the user's own may change pixels, also in prediction, but not hide where they came from", async () => {
  captureNotices();
  const rolled = (make) => ({
    name: 'rolled',
    async encode(image) {
      const { data, shape } = await image.toArray();
      return make(image, { data: data.map((_, at) => data[at - (at % 3) + ((at + 2) % 3)]), shape });
    },
  });
  const scenes = Array(3).fill(scene(20, 40));
  const dls = await loadersOf(scenes, { itemTfms: [resize(20), rolled((image, pixels) => image.withPixels(pixels))] });
  expect((await dls.valid.dataset.get(0)).y.data.slice(0, 20)).toEqual(scenes[0].mask.data.slice(10, 30));
  using learn = new oc.Learner(dls, new Echo());
  expect((await learn.predict(scenes[0].image)).mask).toEqual(scene(20, 40, 1).mask);
  await expect(learn.predict(scene(20, 400).image)).rejects.toThrow(/400×20.*Cut it into pieces/);

  const hiding = await loadersOf(scenes, { itemTfms: [rolled((_, pixels) => Image.fromArray(pixels))] });
  await expect(hiding.train.oneBatch()).rejects.toThrow(/A mask cannot follow.*withPixels/);
  expect(() => scenes[0].image.withPixels({ data: new Float32Array(1), shape: [1, 1, 1] })).toThrow("image's own size");
});

test.each(['usual', 'strong', 'stretched'])('tta lays each %s view of a mask back on the plain one', async (name) => {
  oc.setSeed(1);
  const scenes = range(5).map((shift) => scene(40, 52, shift));
  const splitter = oc.indexSplitter([0, 1, 2]);
  const dls = await loadersOf(scenes, { itemTfms: [resize(36)], batchTfms: BATCH_TFMS[name](), splitter });
  using learn = new oc.Learner(dls, new Echo(), { progress: false });
  const [plain, before] = [await learn.getPreds(), oc.tf.memory().numTensors];
  const views = await learn.tta({ n: 3, beta: 0 });
  expect(views.preds.shape).toEqual(plain.preds.shape);
  expect(views.preds.data).not.toEqual(plain.preds.data);
  // A pixel comes back to the nearest place, so only one beside an outline may change its class.
  const { data, shape } = plain.targets;
  const around = [-1, 0, 1].flatMap((down) => [-1, 0, 1].map((across) => down * shape[2] + across));
  const inner = range(data.length).filter((at) => around.every((step) => data[at + step] === data[at]));
  expect(inner.length).toBeGreaterThan(0.5 * data.length);
  expect(inner.filter((at) => views.decoded.data[at] !== data[at])).toEqual([]);
  expect(oc.tf.memory().numTensors).toBe(before);
});

test('tta gives a mirrored view its share of each pixel, also without labels', async () => {
  // It knows only the left half, so the right half is known from the mirror image alone.
  class LeftEye extends oc.Module {
    forward = (x) => oc.tf.mul(x, oc.tf.reshape([4, 4, 4, 4, 0, 0, 0, 0], [8, 1]));
  }
  const mirror = {
    name: 'mirror',
    only: 'train',
    encode: ({ x, y }) => ({ x: oc.tf.reverse(x, 2), y: oc.tf.reverse(y, 2) }),
  };
  const scenes = range(3).map((shift) => scene(6, 8, shift));
  const dls = await loadersOf(scenes, { batchTfms: [mirror] });
  using learn = new oc.Learner(dls, new LeftEye(), { progress: false });
  const { preds, decoded } = await learn.tta({ dl: dls.testDl(scenes), n: 1, beta: 0.5 });
  expect([...decoded.data]).toEqual(scenes.flatMap(({ mask }) => [...mask.data]));
  const seen = Math.exp(4) / (Math.exp(4) + 2);
  expect(preds.data[decoded.data[0]]).toBeCloseTo((seen + 1 / 3) / 2, 5);
});

test('an image past maxModelPixels is refused before the model runs, also by an export', async () => {
  const scenes = Array(3).fill(scene(8, 8));
  const dls = await loadersOf(scenes, {}, { codes, maxModelPixels: 100 });
  using learn = await unetLearner(dls, smallArch(), { pretrained: false });
  const file = join(folderWith(), 'unet.safetensors');
  await learn.export(file);
  using loaded = await oc.loadLearner(file, { plugins: [vision] });
  expect((await loaded.predict(scene(10, 10).image)).mask.shape).toEqual([10, 10]);
  loaded.model.onForward(() => expect.unreachable());
  await expect(loaded.predict(scene(10, 11).image)).rejects.toThrow(/at 11×10.*limit of 100 pixels.*maxModelPixels/);

  const limitFor = async (masks) => (await loadersOf(masks)).preprocessing.target.recipe.config.maxModelPixels;
  const large = { ...scenes[0], mask: { data: new Uint8Array(1100 * 1000), shape: [1100, 1000] } };
  expect([await limitFor(scenes), await limitFor([...scenes, large])]).toEqual([1024 * 1024, 1_100_000]);
});

test('visionLearner takes a head of your own', async () => {
  const dls = await loadersOf(Array(3).fill(scene(8, 8)), {
    blocks: [imageBlock(), oc.regressionBlock()],
    getY: () => 1,
  });
  const customHead = new oc.Sequential([new oc.Flatten(), new oc.Linear(10, 1), new oc.SigmoidRange(70, 71)]);
  using learn = await visionLearner(dls, smallArch(), { pretrained: false, customHead });
  expect(learn.opt.groups.at(-1)).toEqual(customHead.parameters());
  expect(Math.floor((await learn.predict(scene(8, 8).image)).value)).toBe(70);
});

test('an enlarged mask is the likeliest class of the interpolated probabilities', async () => {
  await oc.ready();
  const random = new oc.Random(1);
  oc.tidy(() => {
    const probs = oc.tf.tensor(
      range(5 * 4 * 3).map(() => random.uniform()),
      [5, 4, 3],
    );
    const small = { probs: oc.toHostArray(probs), mask: oc.toHostArray(oc.tf.argMax(probs, -1)) };
    for (const [height, width] of [
      [17, 23],
      [5, 4],
      [2, 3],
    ]) {
      const expected = oc.tf.argMax(oc.tf.image.resizeBilinear(probs, [height, width], false, true), -1);
      expect(maskAtSize(small, { height, width })).toEqual(oc.toHostArray(expected));
    }
  });
});

test(
  'a U-Net learns, goes on at a larger size, and its export gives the same masks',
  { timeout: 120_000 },
  async () => {
    oc.setSeed(1);
    const notices = captureNotices();
    const scenes = range(9).map((index) => scene(20 + index, 30 - index, index));
    const at = (size) =>
      loadersOf(scenes, { itemTfms: [resize(size)], batchTfms: [...augTransforms(), randomErasing()] });
    const [dls, before] = [await at(11), oc.tf.memory().numTensors];
    {
      const metrics = [oc.pixelAccuracy, oc.diceMulti()];
      using learn = await unetLearner(dls, smallArch(), { pretrained: false, blur: true, metrics, progress: false });
      await learn.fitOneCycle(8, { lrMax: 2e-2 });
      learn.dls = await at(21);
      const [{ metrics: scores }] = await learn.fitOneCycle(1, { lrMax: 3e-3 });
      expect(Math.min(scores.pixelAccuracy, scores.diceMulti)).toBeGreaterThan(0.9);
      expect((await learn.tta({ n: 1 })).scores.metrics.pixelAccuracy).toBeGreaterThan(0.9);

      const file = join(folderWith(), 'unet.safetensors');
      await learn.export(file);
      using loaded = await oc.loadLearner(file, { plugins: [vision], target: maskBlock() });
      const others = [scene(45, 63), scene(50, 37)];
      const predictions = await loaded.predictAll(others.map(({ image }) => image));
      expect(predictions[0]).toEqual(await learn.predict(others[0].image));
      expect([loaded.vocab, ...predictions.map(({ probs }) => probs.shape)]).toEqual([codes, [21, 29, 3], [28, 21, 3]]);
      expect(shareEqual(predictions[1].mask.data, others[1].mask.data)).toBeGreaterThan(0.85);
    }
    expect([oc.tf.memory().numTensors, notices]).toEqual([before, []]);
  },
);

test('each learner refuses the target of the other', async () => {
  const scenes = Array(3).fill(scene(8, 8));
  await expect(visionLearner(await loadersOf(scenes), smallArch())).rejects.toThrow('For masks, use unetLearner.');
  const classes = await loadersOf(scenes, { blocks: [imageBlock(), oc.regressionBlock()], getY: () => 1 });
  await expect(unetLearner(classes, smallArch())).rejects.toThrow('the target is a regressionBlock');
});
