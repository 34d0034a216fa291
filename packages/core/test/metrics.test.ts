import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import * as oc from '../src/index.js';
import { reference, smallLearner, tensorCount } from './helpers.js';

beforeAll(() => oc.ready());

function scoreOf(metric, pred, target, cuts = [0]) {
  const accumulator = metric.start();
  cuts.forEach((start, index) =>
    oc.tidy(() => {
      const size = (cuts[index + 1] ?? pred.shape[0]) - start;
      accumulator.add(...[pred, target].map(({ data, shape }) => oc.tf.slice(oc.tf.tensor(data, shape), start, size)));
    }),
  );
  return accumulator.value();
}

const cases = reference('metrics').flatMap(({ scores, ...data }) => scores.map((score) => ({ ...score, ...data })));

test.each(cases)('$name $args over uneven batches is the reference over the whole set', (each) => {
  const before = tensorCount();
  expect(scoreOf(oc[each.name](...each.args), each.pred, each.target, [0, 7, 8])).toBeCloseTo(each.value, 6);
  expect(tensorCount()).toBe(before);
});

test('the area under the curve is the share of the pairs in the right order', () => {
  const items = fc.array(fc.tuple(fc.integer({ min: -3, max: 3 }), fc.boolean()), { minLength: 1, maxLength: 20 });
  const property = fc.property(items, (rows) => {
    const side = (wanted) => rows.filter(([, present]) => present === wanted).map(([score]) => score);
    const pairs = side(true).flatMap((a) => side(false).map((b) => (Math.sign(a - b) + 1) / 2));
    const [pred, target] = [0, 1].map((at) => ({ data: rows.map((row) => +row[at]), shape: [rows.length, 1] }));
    expect(scoreOf(oc.rocAucMulti(), pred, target)).toBe(pairs.reduce((a, b) => a + b, 0) / pairs.length);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('an ignored target is not counted', () => {
  const pred = { data: [0, 1, 1, 0, 0, 1], shape: [3, 2] };
  const target = { data: [1, 0, -100], shape: [3] };
  expect([oc.precision(), oc.dice(), oc.rocAucBinary()].map((each) => scoreOf(each, pred, target))).toEqual([1, 1, 1]);
});

test('metrics head their columns, also two of a kind', async () => {
  const metrics = [oc.f1Score({ average: 'macro' }), oc.f1Score({ average: 'micro' }), oc.topKAccuracy({ k: 2 })];
  const [epoch] = await (await smallLearner({ metrics })).fit(1);
  expect(Object.keys(epoch.metrics)).toEqual(['f1Score', 'f1Score2', 'top2Accuracy']);
});

test('a factory that was not called is refused', async () => {
  await expect(smallLearner({ metrics: [oc.f1Score] })).rejects.toThrow('write f1Score()');
});

test.each([
  [oc.f1Score(), /two classes, but the model has 3. Pass \{ average: 'macro' \}/],
  [oc.rocAucBinary(), /Use rocAuc\(\)/],
  [oc.dice(), /Use diceMulti\(\)/],
  [oc.topKAccuracy(), /With 3 classes, k of topKAccuracy must be/],
])('$0.name is refused on three classes before the first step', async (metric, message) => {
  const learn = await smallLearner({ metrics: [metric] });
  await expect(learn.fit(1)).rejects.toThrow(message);
  expect(learn.recorder.losses).toEqual([]);
});
