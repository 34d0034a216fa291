import { crossEntropyLoss, dataBlock, diceMulti, indexSplitter, pixelAccuracy } from '@onecycle/core';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import * as interpret from '../src/index.js';
import { overlaid } from '../src/masks/overlay.js';
import { closeTo, Echo, learner } from './helpers.js';

const classes = [
  { name: 'sky', color: '#0000ff' },
  { name: '<b>road</b>', color: '#ff0000' },
  { name: 'unseen', color: '#00ff00' },
];
const vocab = classes.map(({ name }) => name);
const SCENES = {
  'train.png': { guess: [0, 0, 0, 0], truth: [0, 0, 0, 1] },
  'good.png': { guess: [0, 0, 1, 1], truth: [0, 0, 1, 1] },
  'bad.png': { guess: [1, 1, 1, 0], truth: [0, 0, 1, -100] },
  'fair.png': { guess: [0, 0, 0, 1], truth: [0, 0, 1, 1] },
};

// Blocks that this package has never seen. The image's channels are the scores of the classes.
const image = {
  name: 'image',
  encode: (ids) => Float32Array.from(ids.flatMap((id) => vocab.map((_, channel) => Number(channel === id)))),
  toArray: (data) => ({ data, shape: [2, 2, 3] }),
  show: (pixels) => ({ kind: 'image', pixels }),
};
const mask = {
  name: 'mask',
  vocab,
  loss: crossEntropyLoss(),
  encode: (ids) => Int32Array.from(ids),
  follow: (ids) => ids,
  toArray: (data) => ({ data, shape: [2, 2] }),
  show: (ids) => ({ kind: 'mask', ids, classes }),
  decode: ({ decoded }) => decoded,
};

async function segmenter() {
  const plan = { getX: (name) => SCENES[name].guess, getY: (name) => SCENES[name].truth };
  const block = dataBlock({ blocks: [image, mask], ...plan, splitter: indexSplitter([1, 2, 3]) });
  const dls = await block.dataloaders(Object.keys(SCENES), { bs: 1, valBs: 2 });
  return learner(dls, new Echo(), { metrics: [pixelAccuracy, diceMulti()] });
}

const imagesIn = (text) => text.match(/data:image\/(png|jpeg)/g).length;

test('pixels are counted by class and by image, without those that are ignored', async () => {
  const interp = await interpret.SegmentationInterpretation.fromLearner(await segmenter());
  expect(interp.confusionMatrix()).toEqual([
    [4, 2, 0],
    [1, 4, 0],
    [0, 0, 0],
  ]);
  expect(interp.mostConfused({ minVal: 2 })).toEqual([{ actual: 'sky', predicted: vocab[1], count: 2 }]);
  const [{ iou, dice, precision, recall, pixels }] = interp.scoresPerClass();
  expect([iou, dice, precision, recall, pixels]).toEqual(closeTo([4 / 7, 8 / 11, 4 / 5, 4 / 6, 6]));
  expect(Object.values(interp.scores.metrics)).toEqual(closeTo([8 / 11, 8 / 11]));

  const whenWrong = Math.log(Math.E + 2);
  expect(interp.topLosses({ k: 2 })).toEqual([
    { index: 1, source: 'bad.png', loss: expect.closeTo(whenWrong - 1 / 3, 4), accuracy: 1 / 3 },
    { index: 2, source: 'fair.png', loss: expect.closeTo(whenWrong - 3 / 4, 4), accuracy: 3 / 4 },
  ]);
  expect(interp.topLosses({ k: 1, largest: false })[0].source).toBe('good.png');
  expect(interp.plotConfusionMatrix().toText({ color: false })).toContain('0.67');
  expect(await (await interp.plotTopLosses({ k: 1 })).toSvg()).toMatch(/bad\.png.*actual.*33\.3% of the pixels right/);
});

test('an overlay tints each pixel with the colour of its class, and hatches those that have none', () => {
  const grey = { data: new Float32Array(3).fill(0.5), shape: [1, 3, 1] };
  const { data, shape } = overlaid(grey, mask.show({ data: Int32Array.of(0, 1, -100), shape: [1, 3] }));
  const at = (column) => [...data.subarray(3 * column, 3 * column + 3)];
  expect([shape, at(85), at(86)]).toEqual([[86, 258, 3], closeTo([0.2, 0.2, 0.8]), closeTo([0.8, 0.2, 0.2])]);
  expect([at(180), at(183)]).toEqual([closeTo([0.2, 0.2, 0.2]), closeTo([0.8, 0.8, 0.8])]);
});

test('the pictures show masks, with a legend of the classes in them', async () => {
  const learn = await segmenter();
  const batch = await (await interpret.showBatch(learn.dls)).toSvg();
  expect(batch).toMatch(/#0000ff.*sky.*#ff0000.*&lt;b&gt;road/);
  expect([imagesIn(batch), batch.includes('unseen')]).toEqual([1, false]);
  expect(imagesIn(await (await interpret.showResults(learn)).toSvg())).toBe(9);
  const dl = learn.dls.testDl(['good.png']);
  expect(imagesIn(await (await interpret.showResults(learn, { dl })).toSvg())).toBe(2);
  expect(imagesIn(await (await interpret.showBatch(dl)).toSvg())).toBe(1);
  expect((await interpret.plotClassDistribution(learn.dls)).toText({ color: false })).toMatch(
    /Pixels\nsky +3 .*\n +6 /,
  );
});

test('writeReport writes the page for masks, and the other tools point to theirs', async () => {
  const [learn, folder] = [await segmenter(), mkdtempSync(join(tmpdir(), 'onecycle-test-'))];
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await interpret.writeReport(learn, join(folder, 'report.html'), { k: 2 });
  const page = readFileSync(join(folder, 'report.html'), 'utf8');
  expect(page).toMatch(/each pixel of 3 images[^]*72\.7%[^]*57\.1%[^]*sky → &lt;b&gt;road[^]*bad\.png[^]*fair\.png/);
  expect([imagesIn(page), page.includes('<b>')]).toEqual([6, false]);

  await expect(interpret.Interpretation.fromLearner(learn)).rejects.toThrow('SegmentationInterpretation');
  await expect(interpret.explain(learn, [0, 0, 0, 0])).rejects.toThrow('an answer for every word or pixel');
  const dl = learn.dls.testDl(['good.png']);
  await expect(interpret.SegmentationInterpretation.fromLearner(learn, { dl })).rejects.toThrow('needs labelled items');
});
