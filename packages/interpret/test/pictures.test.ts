import {
  accuracy,
  DataLoader,
  Linear,
  multiCategoryBlock,
  randomStream,
  regressionBlock,
  subsetSampler,
  tf,
  transformBlock,
} from '@onecycle/core';
import { expect, test } from 'vitest';
import {
  ClassificationInterpretation,
  plotClassDistribution,
  plotLoss,
  plotLrFind,
  plotMetrics,
  plotSched,
  showBatch,
  showResults,
} from '../src/index.js';
import { hyperCurves, lossCurves } from '../src/pictures/history.js';
import { closeTo, countCalls, Echo, learner, loadersOf, range, scoreLoader } from './helpers.js';

const input = transformBlock();
const plain = (picture) => picture.toText({ color: false, width: 120 });
const rowsOf = (picture) =>
  plain(picture)
    .split('\n')
    .slice(2)
    .filter(Boolean)
    .map((line) => line.trim().split(/ {2,}/));
const pets = range(40).map((at) => ({ x: at % 4 === 0 ? [at, 100] : [100, at], y: at % 4 === 0 ? 'dog' : 'cat' }));

const jitter = { name: 'jitter', only: 'train', encode: ([a, b], { random }) => [a, b + random.uniform()] };
const halve = {
  name: 'halve',
  encode: ({ x, y }) => ({ x: tf.mul(x, 0.5), y }),
  decode: ({ x, y }) => ({ x: tf.mul(x, 2), y }),
};

test('showBatch shows augmentation, undoes normalizing, and leaves the random streams alone', async () => {
  const dls = await loadersOf(pets, { input, itemTfms: [jitter], batchTfms: [halve], bs: 4 });
  const positions = () => ['shuffle', 'augment'].map((purpose) => randomStream(purpose).position);
  const before = positions();
  const again = rowsOf(await showBatch(dls, { unique: true, maxN: 3, seed: 1 }));
  expect(again).toEqual(range(3).map(() => ['100', expect.stringMatching(/^1\.\d+$/), 'cat']));
  expect(new Set(again.map((row) => row[1])).size).toBe(3);
  expect(rowsOf(await showBatch(dls))).toHaveLength(9);
  expect(plain(await showBatch(dls, { seed: 1 }))).not.toBe(plain(await showBatch(dls)));
  expect(rowsOf(await showBatch(dls.valid, { maxN: 1 }))).toEqual([['100', '30', 'cat']]);
  expect(rowsOf(await showBatch(dls, { dl: dls.testDl([{ x: [7, 8] }]) }))).toEqual([['7', '8']]);
  await showResults(learner(dls, new Echo()));
  await expect(showResults(learner(dls, new Echo()), { dl: dls.testDl([]) })).rejects.toThrow(/pass another loader/);
  expect(positions()).toEqual(before);
});

test('showResults sets each kind of prediction beside its target', async () => {
  const resultOf = async (items, target) =>
    rowsOf(await showResults(learner(await loadersOf(items, { input, target, valid: 1 }), new Echo())))[0].slice(2);
  expect(await resultOf([...pets, { x: [0, 1], y: 'cat' }])).toEqual(['cat', '✗ dog', '73%']);
  const tagged = [
    { x: [0, 0], y: ['a', 'b'] },
    { x: [1, 1], y: [] },
  ];
  expect(await resultOf(tagged, multiCategoryBlock())).toEqual(['(none)', '✗ a; b']);
  expect(
    await resultOf(
      range(2).map(() => ({ x: [0.1, 2], y: [3, 4] })),
      regressionBlock(),
    ),
  ).toEqual(['3, 4', '0.1, 2']);
});

test('plotClassDistribution counts every split without reading an input', async () => {
  const block = { ...input, setup: undefined };
  const dls = await loadersOf(pets, { input: block, itemTfms: [jitter] });
  const reads = countCalls(block, 'encode');
  expect(plain(await plotClassDistribution(dls))).toMatch(/cat +22 .*\n +8 .*\ndog +8 .*\n +2 /);
  expect(reads.calls).toBe(0);

  const { dataset } = scoreLoader({ data: range(5), shape: [5, 1] }, [0, 2, 2, 2, 0]);
  const test = new DataLoader(dataset, { sampler: subsetSampler([0, 1, 2, 3]) });
  expect(plain(await plotClassDistribution({ test }, { normalize: true }))).toMatch(/0 +25.0%.*\n1 +0.0%.*\n2 +75.0%/);
  const amounts = await loadersOf(
    pets.map(({ x }) => ({ x, y: 3 })),
    { input, target: regressionBlock() },
  );
  await expect(plotClassDistribution(amounts)).rejects.toThrow(/labelled with classes/);
});

test('several fits draw as one curve, counted in epochs', async () => {
  const learn = learner(await loadersOf(pets, { input, bs: 15 }), new Linear(2, 2), { metrics: [accuracy] });
  expect(() => plotLoss(learn)).toThrow(/has not trained/);
  const first = await learn.fit(1);
  learn.dls = learn.dls.with({ train: learn.dls.train.with({ bs: 10 }) });
  const second = await learn.fitOneCycle(2);

  const [train, valid] = lossCurves(learn.recorder.history);
  expect(train.x).toEqual(closeTo([1 / 2, 1, 4 / 3, 5 / 3, 2, 7 / 3, 8 / 3, 3]));
  expect(valid).toMatchObject({ x: [1, 2, 3], y: [...first, ...second].map(({ validLoss }) => validLoss) });
  expect(
    hyperCurves(learn.recorder.history)
      .map(({ name, y }) => [name, y.length])
      .sort(),
  ).toEqual([
    ['lr', 8],
    ['mom', 8],
  ]);
  expect([plotLoss(learn), plotMetrics(learn), plotSched(learn)].map(plain).join()).toMatch(
    /Loss[^]*accuracy[^]*Learning rate/,
  );
});

test("a plain loop's curves, and a mark for each suggestion of lrFind", () => {
  expect(plain(plotLoss({ train: [3, 2, 1], test: [3, 2.5, 2] }))).toMatch(/train.*test/);
  expect(() => plotLoss([3, 2, 1])).toThrow(/numbers by name/);
  const chart = plain(plotLrFind({ lrs: [1e-3, 1e-2, 1e-1], losses: [2, 1, 3], valley: 3e-3, slide: 1e-2 }));
  expect(chart.match(/(minimum|steep|valley|slide) \S+/g)).toEqual(['valley 3.0e-3', 'slide 1.0e-2']);
});

test('labels stay text in charts and in the terminal', async () => {
  const labels = ['</text><script>"\'', '\u001b[2J=1+1'];
  const learn = learner(
    await loadersOf(
      pets.map(({ x }, at) => ({ x, y: labels[at % 2] })),
      { input },
    ),
    new Echo(),
  );
  const interp = await ClassificationInterpretation.fromLearner(learn);
  for (const picture of [
    interp.plotConfusionMatrix({ normalize: true }),
    interp.plotErrorsPerClass(),
    interp.classificationReport().toPicture(),
    await interp.plotTopLosses({ explain: true }),
    await showBatch(learn.dls),
    await plotClassDistribution(learn.dls),
  ]) {
    expect(plain(picture)).toContain('\\u001b[2J=1+1');
    for (const written of [await picture.toSvg(), await picture.toHtml()]) {
      expect(written).toContain('&lt;script&gt;');
      expect(written).not.toContain('<script');
    }
  }
});

test('plotClassDistribution counts only what a sampler chooses, and a lone label as a label', async () => {
  const dls = await loadersOf(pets, { input });
  const fold = dls.with({ train: dls.train.with({ sampler: subsetSampler([0, 1, 2]), bs: 3 }) });
  expect(plain(await plotClassDistribution(fold))).toMatch(/cat +2 .*\n +8 .*\ndog +1 /);
  const tagged = pets.map(({ x, y }) => ({ x, y: y === 'dog' ? [y] : [] }));
  const { train } = await loadersOf(tagged, { input, target: multiCategoryBlock() });
  expect(plain(await plotClassDistribution({ train }))).toMatch(/dog +8 /);
});

test("a lone loader is shown by its blocks, and a block's own order does not bias the sample", async () => {
  class LargestFirst extends DataLoader {
    arrange = (indices) => indices.toSorted((a, b) => b - a);
  }
  const loader = (items, options) => new LargestFirst(items, options);
  const show = ({ data }) => ({ kind: 'label', text: `number ${data[0]}` });
  const items = range(200).map((at) => ({ x: [at, 0], y: at % 2 }));
  const dls = await loadersOf(items, { input: { ...input, setup: undefined, show, loader }, valid: 100, bs: 4 });
  const numbersIn = (picture) => rowsOf(picture).map(([text]) => Number(/^number (\d+)$/.exec(text)[1]) % 100);
  for (const picture of [await showBatch(dls.train), await showResults(learner(dls, new Echo()))]) {
    expect(new Set(numbersIn(picture)).size).toBe(9);
    expect(Math.min(...numbersIn(picture))).toBeLessThan(50);
  }
  expect(numbersIn(await showBatch(dls, { seed: 1 }))).not.toEqual(numbersIn(await showBatch(dls)));
});
