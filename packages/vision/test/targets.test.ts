import * as oc from '@onecycle/core';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ImageDataLoaders, randomErasing, resize, vision, visionLearner } from '../src/index.js';
import { folderWith, plain, range } from './helpers.js';
import { smallArch } from './small-arch.js';

const LEVELS = range(12).map((index) => [index % 2, Math.floor(index / 2) % 2, Math.floor(index / 4) / 2]);

/** Plain images, and a label file of `cellsOf` their red, green and blue. */
async function labelled(header, cellsOf, delimiter = ',') {
  const images = await Promise.all(
    LEVELS.map((rgb) =>
      plain(rgb.map((level) => 255 * level))
        .png()
        .toBuffer(),
    ),
  );
  const rows = LEVELS.map((rgb, index) => [`${index}.png`, ...cellsOf(...rgb)]);
  const csv = [['name', ...header], ...rows].map((cells) => cells.join(delimiter)).join('\n');
  return folderWith({ 'labels.csv': csv, ...Object.fromEntries(images.map((bytes, at) => [`${at}.png`, bytes])) });
}

const common = { validPct: 0, bs: 6, itemTfms: [resize(8)] };
const targetsOf = async ({ train: { dataset } }) =>
  Object.fromEntries(
    await Promise.all(dataset.items.map(async ({ name }, at) => [name, [...(await dataset.getTarget(at)).data]])),
  );

async function exported(dls, target, options = {}) {
  using learn = await visionLearner(dls, smallArch(), {
    pretrained: false,
    progress: false,
    linFtrs: [],
    ps: 0,
    firstBn: false,
    ...options,
  });
  await learn.fitOneCycle(40, { lrMax: 5e-2 });
  const file = join(folderWith(), 'model.safetensors');
  await learn.export(file);
  return await oc.loadLearner(file, { plugins: [vision], target });
}

test('labels come from one column or from a column each, and an export gives those of an image', async () => {
  oc.setSeed(1);
  const listed = await labelled(['tags'], (red, green) => [[green && 'green', red && 'red'].filter(Boolean).join(' ')]);
  const marked = await labelled(['red', 'green'], (red, green) => [red, green ? 'yes' : '']);
  const dls = await ImageDataLoaders.fromCsv(marked, {
    ...common,
    labelCol: ['red', 2],
    yBlock: oc.multiCategoryBlock(),
  });
  expect(await targetsOf(dls)).toEqual(
    await targetsOf(await ImageDataLoaders.fromCsv(listed, { ...common, labelDelim: ' ' })),
  );

  using model = await exported(dls, oc.multiCategoryBlock());
  const predictions = await model.predictAll(range(4).map((index) => join(marked, `${index}.png`)));
  expect(predictions.map(({ labels }) => labels)).toEqual([[], ['red'], ['green'], ['green', 'red']]);
  await expect(ImageDataLoaders.fromCsv(marked, { labelCol: [1, 2] })).rejects.toThrow(
    /could be quantities, or labels/,
  );
});

test('quantities come from several columns, with decimal commas too, and an export gives them', async () => {
  oc.setSeed(1);
  const folder = await labelled(['red', 'blue'], (red, _, blue) => [red, String(blue).replace('.', ',')], ';');
  const options = { ...common, labelCol: ['red', 'blue'], yBlock: oc.regressionBlock() };
  const dls = await ImageDataLoaders.fromCsv(folder, options);
  expect((await targetsOf(dls))['5.png']).toEqual([1, 0.5]);

  using model = await exported(dls, oc.regressionBlock(), { yRange: [-1, 2] });
  expect([...(await model.predict(join(folder, '5.png'))).values]).toEqual([
    expect.closeTo(1, 0.7),
    expect.closeTo(0.5, 0.7),
  ]);
  const bad = await labelled(['red', 'blue'], (red, _, blue) => [red, blue === 1 ? 'much' : blue]);
  await expect(ImageDataLoaders.fromCsv(bad, options)).rejects.toThrow(/line 10.*"much"|"much".*line 10/);
});

test("randomErasing fills a box of some images with noise like the batch's own values", async () => {
  await oc.ready();
  const [n, side] = [200, 20];
  // One channel is 0 or 1, and the other 10 or 14.
  const data = Float32Array.from(range(n * side * side * 2), (at) => (at % 2 ? 10 + 2 * (at & 2) : (at & 2) / 2));
  const erase = (options) =>
    oc.tidy(() => {
      const batch = { x: oc.toTensor({ data: data.slice(), shape: [n, side, side, 2] }) };
      const erased = randomErasing(options)
        .encode(batch, { training: true, random: new oc.Random(1) })
        .x.dataSync();
      expect(batch.x.dataSync().every((value, at) => value === data[at])).toBe(true);
      return erased;
    });
  const erased = erase({ p: 0.4, sl: 0.1, sh: 0.2 });
  const boxes = range(n)
    .map((image) => range(side * side).filter((pixel) => !Number.isInteger(erased[2 * (image * side * side + pixel)])))
    .filter((pixels) => pixels.length > 0);
  expect(Math.abs(boxes.length / n - 0.4)).toBeLessThan(0.1);
  for (const pixels of boxes) {
    const [rows, columns] = [
      new Set(pixels.map((at) => Math.floor(at / side))),
      new Set(pixels.map((at) => at % side)),
    ];
    expect(rows.size * columns.size).toBe(pixels.length);
    expect(Math.abs(pixels.length / side ** 2 - 0.15)).toBeLessThan(0.075);
  }
  const noise = erased.filter((value, at) => at % 2 === 1 && value !== data[at]);
  expect(noise.reduce((sum, value) => sum + value) / noise.length).toBeCloseTo(12, 0.7);
  expect(Math.sqrt(noise.reduce((sum, value) => sum + (value - 12) ** 2, 0) / noise.length)).toBeCloseTo(2, 0.7);
  expect([randomErasing().only, erase({ p: 0 }).every((value, at) => value === data[at])]).toEqual(['train', true]);
  expect(() => randomErasing({ sl: 0.5 })).toThrow('sl must be');
});
