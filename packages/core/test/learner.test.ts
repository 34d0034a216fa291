import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import * as oc from '../src/index.js';
import {
  captureNotices,
  expectClose,
  pointLoaders,
  points,
  range,
  smallLearner,
  smallModel,
  tensorCount,
} from './helpers.js';

const { tf } = oc;
const withoutTimes = (results) => results.map((result) => ({ ...result, seconds: 0 }));

test('it learns, and predicts a label with its probabilities', async () => {
  const learn = await smallLearner({ data: { count: 300 }, metrics: [oc.accuracy, oc.errorRate] });
  const { metrics } = (await learn.fitOneCycle(4, { lrMax: 3e-2 })).at(-1);
  expect(metrics.accuracy).toBeGreaterThan(0.85);
  expect(metrics.accuracy + metrics.errorRate).toBeCloseTo(1, 6);
  const { label, index, probs } = await learn.predict([0, 3, 0]);
  expect([label, index, probs.length]).toEqual(['b', 1, 3]);
  expect(probs[1]).toBeGreaterThan(0.8);
  expect(
    (
      await learn.predictAll(
        [
          [0, 0, 3],
          [3, 0, 0],
          [0, 3, 0],
        ],
        { bs: 2 },
      )
    ).map((each) => each.label),
  ).toEqual(['c', 'a', 'b']);
});

test('it learns a quantity, and several labels at once', async () => {
  const train = async (target, getY) => {
    const plan = { blocks: [oc.transformBlock(), target], getY };
    const learn = await smallLearner({
      data: { count: 300, plan },
      metrics: [],
      model: () => new oc.Sequential([new oc.Linear(3, target.name === 'regressionBlock' ? 1 : 2)]),
    });
    await learn.fitOneCycle(6, { lrMax: 0.2 });
    return learn;
  };
  expect((await (await train(oc.regressionBlock(), ({ x }) => 2 * x[0] - x[2])).predict([2, 0, 1])).value).toBeCloseTo(
    3,
    1,
  );
  const multi = await train(oc.multiCategoryBlock(), ({ x }) => ['first', 'second'].filter((_, axis) => x[axis] > 1));
  expect(
    (
      await multi.predictAll([
        [3, 3, 0],
        [-1, 3, 0],
        [-1, -1, 0],
      ])
    ).map(({ labels }) => labels),
  ).toEqual([['first', 'second'], ['second'], []]);
});

test('a seed repeats a run exactly, whatever is prefetched or evaluated along the way', async () => {
  const run = async (options, between = () => {}) => {
    const learn = await smallLearner(options);
    await learn.fit(1);
    await between(learn);
    return withoutTimes(await learn.fit(1));
  };
  const expected = await run({});
  expect(await run({ data: { prefetch: 0 } })).toEqual(expected);
  expect(
    await run({}, (learn) =>
      Promise.all([learn.getPreds({ dl: learn.dls.train }), learn.summary(), learn.predict([0, 0, 0])]),
    ),
  ).toEqual(expected);
  expect(await run({ seed: 2 })).not.toEqual(expected);
});

test('two learners train at once without colliding, and one learner refuses to', async () => {
  const alone = await smallLearner({ data: { shuffle: false }, model: () => new oc.Sequential([new oc.Linear(3, 3)]) });
  const twin = () => smallLearner({ data: { shuffle: false }, model: () => new oc.Sequential([new oc.Linear(3, 3)]) });
  const [first, second] = [await twin(), await twin()];
  const expected = withoutTimes(await alone.fit(2));
  const running = Promise.all([first.fit(2), second.fit(2)]);
  await expect(first.fit(1)).rejects.toMatchObject({ code: 'BUSY' });
  expect((await running).map(withoutTimes)).toEqual([expected, expected]);
});

describe('lrFind, then fit, equals fit alone', () => {
  class Recurrent extends oc.Module {
    carried = new oc.StateTensor([3], oc.init.constant(0), { persistent: false });

    forward(x) {
      const y = tf.add(x, this.carried.value);
      this.carried.assign(tf.mul(tf.mean(y, 0), 0.5));
      return y;
    }
  }

  async function run(between) {
    const before = tensorCount();
    const learn = await smallLearner({ model: () => new oc.Sequential([new Recurrent(), smallModel()]) });
    const first = await learn.fitOneCycle(1);
    await between(learn);
    expect(learn.recorder.epochs).toEqual(first);
    const outcome = [withoutTimes(await learn.fit(2)), oc.getWeights(learn.model)];
    learn.dispose();
    expect(tensorCount()).toBe(before);
    return outcome;
  }

  test('when it ends well', async () => {
    const found = await run(async (learn) => {
      const { valley, lrs } = await learn.lrFind();
      expect(valley).toBeGreaterThan(1e-5);
      expect(valley).toBeLessThan(lrs.at(-1));
    });
    expect(found).toEqual(await run(() => {}));
  });

  test('after an error', async () => {
    const failing = {
      afterStep: ({ trainIter }) => {
        if (trainIter === 70) throw new Error('mine');
      },
    };
    expect(await run((learn) => expect(learn.lrFind({ cbs: [failing] })).rejects.toThrow('mine'))).toEqual(
      await run(() => {}),
    );
  });
});

test('getPreds is in input order over shuffled and sorted loaders, and drops nothing', async () => {
  const learn = await smallLearner({ data: { count: 54 } });
  const items = learn.dls.items.train;
  const singly = await learn.predictAll(
    items.map(({ x }) => x),
    { bs: 1 },
  );
  const backwards = { count: (length) => length, draw: (length) => range(length).reverse() };
  const sorted = learn.dls.train.with({ sampler: { ...backwards, forEvaluation: backwards } });
  const weighted = learn.dls.train.with({ sampler: oc.weightedSampler(items.map((_, index) => index % 2)) });
  for (const dl of [learn.dls.train, sorted, weighted]) {
    const { preds, decoded, targets, losses, indices } = await learn.getPreds({ dl });
    expect([...indices]).toEqual(range(44));
    expectClose(
      preds.data,
      singly.flatMap(({ probs }) => [...probs]),
      1e-6,
    );
    expect([...decoded.data]).toEqual(singly.map(({ index }) => index));
    expect([...targets.data]).toEqual(items.map(({ label }) => 'abc'.indexOf(label)));
    expectClose(
      losses,
      singly.map(({ probs }, item) => -Math.log(probs[targets.data[item]])),
      1e-5,
    );
  }
});

test('a test loader is validated when labelled, and only predicted when not', async () => {
  const learn = await smallLearner();
  expect(await learn.validate({ dl: learn.dls.testDl(learn.dls.items.valid, { withLabels: true }) })).toEqual(
    await learn.validate(),
  );
  const dl = learn.dls.testDl([{ x: [1, 2, 3] }]);
  expect(await learn.getPreds({ dl })).toMatchObject({
    preds: { shape: [1, 3] },
    targets: undefined,
    losses: undefined,
  });
  await expect(learn.validate({ dl })).rejects.toThrow(/withLabels/);
});

test('a metric is weighted by batch size, or accumulates as it likes', async () => {
  const batchSize = (pred) => pred.shape[0];
  const seen = {
    name: 'seen',
    start: () => ({
      count: 0,
      add(pred) {
        this.count += pred.shape[0];
      },
      value() {
        return this.count;
      },
    }),
  };
  const { metrics } = await (await smallLearner({ metrics: [batchSize, seen, seen] })).validate();
  expect(metrics).toEqual({ batchSize: (8 * 8 + 2 * 2) / 10, seen: 10, seen3: 10 });
});

test("a custom loss gives losses per item, and the target block's activation", async () => {
  const learn = await smallLearner({ lossFunc: (pred, y) => tf.mul(oc.crossEntropyLoss()(pred, y), 2) });
  const { preds, targets, losses } = await learn.getPreds();
  expectClose(
    losses,
    [...targets.data].map((target, item) => -2 * Math.log(preds.data[3 * item + target])),
    1e-5,
  );
});

test('freezing spares norm layers unless trainBn is off', async () => {
  const changedBy = async (options) => {
    const learn = await smallLearner(options);
    const before = oc.getWeights(learn.model);
    learn.freeze();
    await learn.fit(1);
    return [...learn.model.namedParameters()]
      .filter(([name, parameter]) => String(parameter.read().data) !== String(before.get(name).data))
      .map(([name]) => name);
  };
  const head = ['1.norm.weight', '1.norm.bias', '1.linear.weight'];
  expect(await changedBy({})).toEqual(['0.norm.weight', '0.norm.bias', ...head]);
  expect(await changedBy({ trainBn: false })).toEqual(head);
});

test('fineTune trains a model of one parameter group whole, with a notice', async () => {
  const learn = await smallLearner({ splitter: undefined });
  const notices = captureNotices();
  expect(await learn.fineTune(1)).toHaveLength(2);
  expect(notices.join()).toMatch(/nothing is frozen/);
});

test('an optimizer of your own needs no weight decay', async () => {
  const descend = (update) => (update.param = oc.tf.sub(update.param, oc.tf.mul(update.grad, update.hypers.lr)));
  const learn = await smallLearner({ optFunc: (groups) => new oc.Optimizer(groups, [descend], { lr: 0.1 }) });
  const [first, , last] = await learn.fit(3);
  expect(last.trainLoss).toBeLessThan(first.trainLoss);
});

test('a row with a column named toString can be quoted', () => {
  expect(oc.quote({ toString: 1 })).toBe('{"toString":1}');
});

test("colSplitter reads a spreadsheet's booleans", () => {
  const rows = ['WAHR', 'FALSCH', 'VRAI', 'FAUX'].map((mark) => ({ mark }));
  expect(oc.colSplitter('mark')(rows)).toEqual({ train: [1, 3], valid: [0, 2] });
});

test('no batch of one reaches batch norm, and a small set shrinks the batch with a notice', async () => {
  const notices = captureNotices();
  const sizes = async (nTrain, options) => {
    const seen = [];
    const plan = { splitter: oc.funcSplitter((_, index) => index >= nTrain) };
    const learn = await smallLearner({ data: { count: nTrain + 65, plan, bs: 64, ...options } });
    await learn.fit(1, { cbs: [{ beforeBatch: ({ x }) => void seen.push(x.shape[0]) }] });
    return seen;
  };
  expect(await sizes(65, {})).toEqual([64, 64, 1]);
  expect(await sizes(65, { dropLast: false })).toEqual([65, 64, 1]);
  expect(notices).toEqual([]);
  expect(await sizes(9, {})).toEqual([9, 64, 1]);
  expect(notices).toEqual(['There are only 9 items to train on, so the batch size is 9, not 64.']);
});

test('without a validation set it trains, and reports no validation figures', async () => {
  const notices = captureNotices();
  const learn = await smallLearner({ data: { plan: { splitter: oc.randomSplitter({ validPct: 0 }) } } });
  expect(await learn.fit(1)).toMatchObject([{ validLoss: undefined, metrics: {} }]);
  expect(notices).toEqual([expect.stringContaining('validation set is empty')]);
});

test('the tensor count is flat over ten epochs, and over 2,000 predictions that run no callback', async () => {
  const counts = new Set();
  let batches = 0;
  const learn = await smallLearner({
    cbs: [{ afterEpoch: () => void counts.add(tensorCount()), beforeBatch: () => void batches++ }],
  });
  await learn.fit(10);
  const trained = batches;
  for (const { x } of points(2000)) {
    await learn.predict(x);
    counts.add(tensorCount());
  }
  expect([counts.size, batches]).toEqual([1, trained]);
});

test('summary counts parameters by layer, and names where a model fails', async () => {
  const learn = await smallLearner();
  learn.freeze();
  const summary = await learn.summary();
  expect(summary).toMatchObject({ inputShape: [8, 3], totalParams: 70, trainableParams: 46 });
  expect(summary.layers[1]).toEqual({
    name: '0.linear',
    type: 'Linear',
    outputShape: [8, 8],
    params: 24,
    trainable: false,
  });
  expect(inspect(summary)).toMatch(/^0\.linear +Linear +\[8, 8\] +24 +no$/m);
  const broken = await smallLearner({ model: () => new oc.Sequential([new oc.Linear(3, 4), new oc.Linear(5, 3)]) });
  await expect(broken.summary()).rejects.toThrow('The model failed after "0" (Linear), whose output is [8, 4]');
});

test('mistakes in setting up and calling are named', async () => {
  const learn = await smallLearner();
  expect(() => new oc.Learner(pointLoaders(), smallModel())).toThrow(/Is an await missing/);
  expect(() => new oc.Learner(new oc.DataLoaders(learn.dls.train), smallModel())).toThrow(/lossFunc/);
  await expect(learn.fitOneCycle(1, 1e-3)).rejects.toThrow(/must be an object, such as { lrMax/);
  await expect(learn.fineTune(1, { base_lr: 1 })).rejects.toThrow(/Write baseLr/);
  await expect(learn.fineTune(1, { pctStart: 2 })).rejects.toThrow(/pctStart/);
  await expect(learn.fit(1.5)).rejects.toThrow(/number of epochs/);
  expect(learn.recorder.losses).toEqual([]);
  await expect((await smallLearner({ lossFunc: (pred) => pred })).fit(1)).rejects.toThrow(/one value.*\[8, 3\]/);
});

test('the plain loop trains without a Learner, and leaks nothing', async () => {
  oc.setSeed(1);
  const dl = (await pointLoaders({ count: 200 })).train;
  const before = tensorCount();
  const losses = [];
  {
    using model = new oc.Linear(3, 3);
    using opt = oc.sgd(model.parameters(), { lr: 0.1, mom: 0.9 });
    for await (const batch of dl) {
      oc.tidy(() => {
        const { x, y } = dl.toTensors(batch);
        const { loss, grads } = oc.lossAndGrads(model, () => oc.crossEntropyLoss()(model.call(x), y));
        opt.step(grads);
        losses.push(loss.dataSync()[0]);
      });
    }
  }
  expect(losses.at(-1)).toBeLessThan(losses[0] / 2);
  expect(tensorCount()).toBe(before);
});
