import {
  crossEntropyLoss,
  DataLoader,
  multiCategoryBlock,
  Random,
  regressionBlock,
  subsetSampler,
  tf,
  transformBlock,
} from '@onecycle/core';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { ClassificationInterpretation, Interpretation } from '../src/index.js';
import {
  both,
  closeTo,
  countCalls,
  Echo,
  learner,
  loadersOf,
  notices,
  range,
  reference,
  scoreLoader,
} from './helpers.js';

const { logits, targets, losses, matrix, report } = reference.classification;
const vocab = ['ant', 'bee', 'cat', 'dog', 'eel'];
const recordedLoader = (options) => scoreLoader(logits, targets.data, options);
const recorded = (dl = recordedLoader()) => ClassificationInterpretation.fromModel(new Echo(), dl, { vocab });

describe('against scikit-learn and PyTorch', () => {
  test('the losses and the confusion matrix', async () => {
    const interp = await recorded();
    expect([...interp.losses]).toEqual(closeTo(losses.data));
    expect(interp.confusionMatrix()).toEqual(matrix);
  });

  test('the classification report, also for a class that is never predicted and one that never occurs', async () => {
    const ours = (await recorded()).classificationReport();
    const theirs = [...range(5), 'macro avg', 'weighted avg'].map((key) => report[key]);
    expect([theirs[2].precision, theirs[4].support]).toEqual([0, 0]);
    expect(
      [...ours.classes, ours.macroAvg, ours.weightedAvg].map((row) => [row.precision, row.recall, row.f1, row.support]),
    ).toEqual(theirs.map((row) => closeTo([row.precision, row.recall, row['f1-score'], row.support], 12)));
    expect(ours.accuracy).toBeCloseTo(report.accuracy, 12);
    expect(inspect(ours)).toMatch(
      new RegExp(`^bee +${report[1].precision.toFixed(3)} +${report[1].recall.toFixed(3)}`, 'm'),
    );
  });
});

test('topLosses, mostConfused and errorsPerClass read the same pass', async () => {
  const interp = await recorded();
  const order = range(60).sort((a, b) => losses.data[b] - losses.data[a]);
  expect(interp.topLosses().map(({ index }) => index)).toEqual(order);
  expect(interp.topLosses({ k: 1, largest: false })).toEqual([
    {
      index: order[59],
      source: `item ${order[59]}`,
      loss: expect.closeTo(losses.data[order[59]], 4),
      actual: vocab[targets.data[order[59]]],
      predicted: vocab[targets.data[order[59]]],
      probability: expect.closeTo(Math.exp(-losses.data[order[59]]), 4),
    },
  ]);
  const mistakes = matrix.flatMap((row, actual) =>
    row.filter((count, predicted) => predicted !== actual && count >= 2),
  );
  const confused = interp.mostConfused({ minVal: 2 });
  expect(confused.map(({ count }) => count)).toEqual(mistakes.sort((a, b) => b - a));
  expect(matrix[vocab.indexOf(confused[0].actual)][vocab.indexOf(confused[0].predicted)]).toBe(mistakes[0]);
  const total = report[2].support;
  expect(interp.errorsPerClass()[2]).toEqual({ label: 'cat', errors: total, total, errorRate: 1 });
});

test('a loader that shuffles, drops, reorders or takes a subset gives each of its items once, in order', async () => {
  class Backwards extends DataLoader {
    arrange = (indices) => indices.toReversed();
  }
  const { dataset } = recordedLoader();
  for (const dl of [recordedLoader({ bs: 7, shuffle: true, dropLast: true }), new Backwards(dataset, { bs: 7 })])
    expect([...(await recorded(dl)).losses]).toEqual(closeTo(losses.data));
  const some = await recorded(recordedLoader({ bs: 2, sampler: subsetSampler([40, 3, 17]) }));
  expect([...some.indices]).toEqual([3, 17, 40]);
  expect([...some.losses]).toEqual(closeTo([3, 17, 40].map((index) => losses.data[index])));
});

test("a loss of the user's own, and targets that the loss ignores", async () => {
  const lossFunc = (pred, y) => tf.mul(crossEntropyLoss()(pred, y), 2);
  const doubled = await ClassificationInterpretation.fromLearner(
    learner(both(recordedLoader()), new Echo(), { lossFunc }),
  );
  expect([...doubled.losses]).toEqual(closeTo(losses.data.map((loss) => 2 * loss)));
  expect(doubled.confusionMatrix()).toEqual(matrix);
  expect([...(await recorded(scoreLoader(logits, targets.data.with(1, -100)))).indices.slice(0, 3)]).toEqual([0, 2, 3]);
});

test('likelyMislabelled finds the labels that were swapped, and not the items that are merely hard', async () => {
  const random = new Random(1);
  const [swapped, hard] = [
    [5, 50, 151],
    [20, 21],
  ];
  const data = range(200).flatMap((item) => {
    const lead = swapped.includes(item) ? 5 : hard.includes(item) ? -0.3 : random.uniform(2, 6);
    return item % 2 === 0 ? [lead, 0] : [0, lead];
  });
  const labels = range(200).map((item) => (item + Number(swapped.includes(item))) % 2);
  const interp = await ClassificationInterpretation.fromModel(
    new Echo(),
    scoreLoader({ data, shape: [200, 2] }, labels),
  );
  expect(interp.mostConfused().reduce((sum, { count }) => sum + count, 0)).toBe(5);
  expect(interp.likelyMislabelled().map(({ index }) => index)).toEqual(swapped);
});

test('labels and quantities come back as arrays and numbers, and a NaN is the largest loss', async () => {
  const input = transformBlock();
  const labelled = [
    { x: [3, 3], y: ['a', 'b'] },
    { x: [3, -3], y: ['a'] },
    { x: [-3, 3], y: ['a'] },
  ];
  const multi = learner(await loadersOf(labelled, { input, target: multiCategoryBlock(), valid: 2 }), new Echo());
  expect((await Interpretation.fromLearner(multi)).topLosses()).toMatchObject([
    { index: 1, actual: ['a'], predicted: ['b'] },
    { index: 0, actual: ['a'], predicted: ['a'] },
  ]);
  await expect(ClassificationInterpretation.fromLearner(multi)).rejects.toThrow(
    /any number of labels. Use Interpretation/,
  );

  const measured = [0, 1, NaN, 5].map((x) => ({ x: [x], y: 2 }));
  const regression = learner(await loadersOf(measured, { input, target: regressionBlock(), valid: 3 }), new Echo());
  expect((await Interpretation.fromLearner(regression)).topLosses()).toMatchObject([
    { loss: NaN },
    { loss: 9, actual: 2, predicted: 5 },
    { loss: 1, actual: 2, predicted: 1 },
  ]);
});

test('an output that is NaN is told of, and does not hide the wrong labels among the rest', async () => {
  const scores = { data: [NaN, NaN, 2, 0, 0, 2, 5, 0], shape: [4, 2] };
  const interp = await ClassificationInterpretation.fromModel(new Echo(), scoreLoader(scores, [0, 0, 1, 1]));
  expect(notices).toEqual([expect.stringContaining('NaN for 1 of 4 items')]);
  expect(interp.likelyMislabelled().map(({ index }) => index)).toEqual([3]);
});

test('100,000 items are read once, and only those that are shown are read again', async () => {
  const length = 100_000;
  const data = Float32Array.from({ length: 3 * length }, (_, at) => Math.sin(at));
  const dl = scoreLoader({ data, shape: [length, 3] }, new Int32Array(length), { bs: 2048 });
  const reads = countCalls(dl.dataset, 'get');
  const interp = await ClassificationInterpretation.fromModel(new Echo(), dl);
  interp.classificationReport();
  interp.likelyMislabelled({ k: 3 });
  expect(reads.calls).toBe(length);
  await interp.plotTopLosses({ k: 4 });
  expect(reads.calls).toBe(length + 4);
  expect(interp.preds.data.buffer.byteLength).toBe(4 * 3 * length);
});

test('mistakes are named', async () => {
  const learn = learner(both(recordedLoader()), new Echo(), { lossFunc: crossEntropyLoss() });
  const fails = (options, message) => expect(Interpretation.fromLearner(learn, options)).rejects.toThrow(message);
  await fails({ dl: learn.dls.testDl([[1, 2, 3, 4, 5]]) }, /needs labelled items.*withLabels/);
  await fails({ dl: learn.dls }, /needs one DataLoader.*an instance of DataLoaders/);
  await fails({ vocab: ['a', 'b'] }, /2 names, but the model has 5 outputs/);
  await fails({ ds_idx: 1 }, /no option "ds_idx"/);
  await fails({ signal: AbortSignal.abort() }, /abort/);
  await expect(Interpretation.fromLearner(Promise.resolve(learn))).rejects.toThrow(/await missing/);
  const interp = await Interpretation.fromLearner(learn);
  expect(() => interp.topLosses(9)).toThrow(/such as \{ k: … \}/);
  await expect(interp.report('model.safetensors')).rejects.toThrow(/must end in .html/);
});
