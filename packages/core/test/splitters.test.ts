import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as oc from '../src/index.js';
import { range } from './helpers.js';

const seeded = { seed: 1, numRuns: 200 };
const splits = fc.record({
  labels: fc.array(fc.nat(6), { minLength: 1, maxLength: 80, size: 'max' }),
  percent: fc.nat(90),
  seed: fc.nat(),
});

test('a random split is a partition of the size asked for', () => {
  const property = fc.property(splits, ({ labels, percent, seed }) => {
    const { train, valid } = oc.randomSplitter({ validPct: percent / 100, seed })(labels);
    expect([...train, ...valid].sort((a, b) => a - b)).toEqual(range(labels.length));
    expect(valid).toHaveLength(Math.floor((labels.length * percent) / 100));
  });
  fc.assert(property, seeded);
});

test('a stratified split trains on every label, and validates on its share', () => {
  const property = fc.property(splits, ({ labels, percent, seed }) => {
    const { train, valid } = oc.randomSplitter({ validPct: percent / 100, seed, stratify: true })(labels, {
      labels: () => labels,
    });
    expect(new Set(train.map((index) => labels[index]))).toEqual(new Set(labels));
    for (const label of new Set(labels)) {
      const share = (labels.filter((each) => each === label).length * percent) / 100;
      expect(Math.abs(valid.filter((index) => labels[index] === label).length - share)).toBeLessThanOrEqual(1);
    }
  });
  fc.assert(property, seeded);
});

test('a seed gives one split on every machine and in every release; without one, setSeed does', () => {
  expect(oc.randomSplitter({ seed: 42 })(range(20)).valid).toMatchInlineSnapshot(`
    [
      9,
      13,
      16,
      19,
    ]
  `);
  const split = (seed) => (oc.setSeed(seed), oc.randomSplitter()(range(100)));
  expect(split(1)).toEqual(split(1));
  expect(split(1)).not.toEqual(split(2));
});

test('the streams of one seed are separate, and evenly spread', () => {
  oc.setSeed(5);
  const first = oc.randomStream('shuffle').uniform();
  oc.setSeed(5);
  const draws = range(20000).map(() => oc.randomStream('init').uniform());
  expect(oc.randomStream('shuffle').uniform()).toBe(first);
  expect(draws).not.toContain(first);
  for (const tenth of range(10))
    expect(Math.abs(draws.filter((draw) => Math.floor(10 * draw) === tenth).length - 2000)).toBeLessThan(170);
});

test('splits by index, function, folder and column', () => {
  const second = { train: [0, 2], valid: [1] };
  expect(oc.indexSplitter([1])(['a', 'b', 'c'])).toEqual(second);
  expect(oc.funcSplitter((item) => item === 'b')(['a', 'b', 'c'])).toEqual(second);
  expect(
    oc.grandparentSplitter()(['d/train/a/1.png', 'C:\\d\\valid\\a\\2.png', 'train/b/3.png', 'd/test/4.png']),
  ).toEqual(second);
  expect(oc.colSplitter()([{ is_valid: 'False' }, { is_valid: ' TRUE' }, { is_valid: 0 }])).toEqual(second);
  expect(oc.colSplitter('fold', { on: [2, 3] })([{ fold: 1 }, { fold: '2' }, { fold: 4 }])).toEqual(second);
  expect(() => oc.colSplitter()([{ is_valid: true }, { is_valid: 'test' }])).toThrow(/"test" in the row at index 1/);
  expect(() => oc.indexSplitter([3])(['a'])).toThrow(/from 0 to 0, but is 3/);
  expect(() => oc.randomSplitter({ validPct: 20 })).toThrow(/validPct must be .* below 1/);
});

test('labels from a folder, a pattern and columns', () => {
  expect(['pets/cat/1.jpg', 'pets\\cat\\1.jpg'].map(oc.parentLabel)).toEqual(['cat', 'cat']);
  const labeller = oc.regexLabeller(/([^/]+)_\d+\.jpg$/g);
  expect(['a/big_cat_1.jpg', 'a\\big_cat_2.jpg'].map(labeller)).toEqual(['big_cat', 'big_cat']);
  expect(() => labeller('a/cat.jpg')).toThrow(/finds no label in "a\/cat.jpg"/);
  const row = { name: 'x', tags: 'a  b', none: '', size: 3 };
  expect(oc.colReader('name', { pref: 'd/', suff: '.jpg' })(row)).toBe('d/x.jpg');
  expect(oc.colReader(['tags', 'none'], { labelDelim: ' ' })(row)).toEqual([['a', 'b'], []]);
  expect(oc.colReader(1)(['x', 3])).toBe(3);
  expect(() => oc.colReader('Size')(row)).toThrow(/no column "Size". The columns are "name", "tags", "none", "size"/);
});

test('the random state is plain data that puts every stream back, also under another seed', () => {
  oc.setSeed(3);
  oc.randomStream('shuffle').seed();
  const state = JSON.stringify(oc.getRandomState());
  const draw = () => ['shuffle', 'dropout'].map((purpose) => oc.randomStream(purpose).seed());
  const next = draw();
  oc.setSeed(4);
  oc.setRandomState(JSON.parse(state));
  expect(draw()).toEqual(next);
});
