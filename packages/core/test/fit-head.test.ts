import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as oc from '../src/index.js';
import { captureNotices, expectClose, range, reference, scratchFolder, tensorCount } from './helpers.js';

const recorded = reference('head');
const { penalty, answers } = recorded;
const WIDTH = recorded.x[0].length;

const TARGETS = {
  classes: [oc.categoryBlock, (index) => recorded.targets.classes[index]],
  labels: [oc.multiCategoryBlock, (index) => range(3).filter((label) => recorded.targets.labels[index][label])],
  amounts: [oc.regressionBlock, (index) => recorded.targets.amounts[index]],
};

function loaders({ x = recorded.x, nTrain = recorded.nTrain, target: [block, getY] = TARGETS.classes } = {}) {
  return oc
    .dataBlock({
      blocks: [oc.transformBlock(), block()],
      getX: (index) => x[index],
      getY,
      splitter: oc.funcSplitter((index) => index >= nTrain),
    })
    .dataloaders(range(x.length), { bs: 20 });
}

const usualHead = (nIn, nOut) => [
  new oc.LinBnDrop(nIn, 17, { p: 0.1, act: new oc.ReLU() }),
  new oc.LinBnDrop(17, nOut, { p: 0.2 }),
];

/** The body is a layer that changes nothing, so the features are the inputs. */
async function learnerOf({ data = {}, head = usualHead, ...options } = {}) {
  oc.setSeed(1);
  const dls = await loaders(data);
  const width = (data.x ?? recorded.x)[0].length;
  const body = new oc.Linear(width, width, { bias: false });
  oc.tidy(() => body.weight.assign(oc.tf.eye(width)));
  const model = new oc.Sequential({ body, head: new oc.Sequential(head(width, dls.nOut)) });
  const splitter = ({ layers }) => layers.map((layer) => layer.parameters());
  const learn = new oc.Learner(dls, model, { splitter, progress: false, ...options });
  onTestFinished(() => learn.dispose());
  return learn;
}

async function fittedAnswers(options) {
  const learn = await learnerOf(options);
  await learn.fitHead({ penalty });
  return (await learn.getPreds()).preds.data;
}

/** Two classes whose chance depends on the first of `width` features, by `strength`. */
function coinFlips({ nTrain, width, strength }) {
  const random = new oc.Random(3);
  const x = range(nTrain + 400).map(() => range(width).map(() => random.normal()));
  const y = x.map(([first]) => Number(random.chance(1 / (1 + Math.exp(-strength * first)))));
  return { x, nTrain, target: [oc.categoryBlock, (index) => y[index]] };
}

describe("it gives scikit-learn's answers", () => {
  test.each([
    ['the usual head', usualHead],
    ['one linear layer', (nIn, nOut) => [new oc.Linear(nIn, nOut)]],
    ['a norm and a layer without bias', (nIn, nOut) => [new oc.LinBnDrop(nIn, nOut)]],
    ['a norm at the end', (nIn, nOut) => [...usualHead(nIn, nOut), new oc.BatchNorm(nOut)]],
    [
      'two hidden layers with GELU',
      (nIn, nOut) => [new oc.Linear(nIn, 6), new oc.GELU(), new oc.Linear(6, 9), new oc.GELU(), new oc.Linear(9, nOut)],
    ],
  ])('for classes, with %s', async (_, head) => {
    expectClose(await fittedAnswers({ head }), answers.classes.data, 1e-3);
  });

  test("with the learner's own loss", async () => {
    const lossFunc = oc.nllLoss({ weight: recorded.classWeights });
    const head = (nIn, nOut) => [...usualHead(nIn, nOut), new oc.LogSoftmax()];
    expectClose(await fittedAnswers({ head, lossFunc }), answers.weighted.data, 1e-3);
  });

  test.each(['labels', 'amounts'])('for %s', async (name) => {
    expectClose(await fittedAnswers({ data: { target: TARGETS[name] } }), answers[name].data, 1e-3);
  });
});

test('it fits a quantity through a range', async () => {
  const head = (nIn, nOut) => [...usualHead(nIn, nOut), new oc.SigmoidRange(0, 10_000)];
  const learn = await learnerOf({ data: { target: TARGETS.amounts }, head, metrics: [oc.r2Score()] });
  expect((await learn.fitHead())[0].metrics.r2Score).toBeGreaterThan(0.7);
});

describe('the penalty that it chooses', () => {
  test.each([0, 3])('is as sure as it is right, at the strength %d', async (strength) => {
    const learn = await learnerOf({ data: coinFlips({ nTrain: 150, width: 30, strength }), metrics: [oc.accuracy] });
    const [{ metrics }] = await learn.fitHead();
    const { preds } = await learn.getPreds();
    const sureness = range(400).reduce((sum, row) => sum + Math.max(...oc.rowOf(preds, row).data), 0) / 400;
    expect(Math.abs(sureness - metrics.accuracy)).toBeLessThan(0.07);
    if (strength > 0) expect(metrics.accuracy).toBeGreaterThan(0.75);
  });

  test('owes nothing to the validation set, or to chance', async () => {
    const weights = [];
    for (const x of [recorded.x, recorded.x.slice(0, recorded.nTrain + 1)]) {
      const learn = await learnerOf({ data: { x } });
      oc.setSeed(x.length);
      await learn.fitHead();
      weights.push(oc.getWeights(learn.model));
    }
    expect(weights[0]).toEqual(weights[1]);
  });

  test.each([1, 2])('copes with %d of each class, and stays in doubt', async (count) => {
    const x = range(3 * count + 3).map((index) => range(4).map((axis) => Number(axis === index % 3)));
    const learn = await learnerOf({ data: { x, nTrain: 3 * count, target: [oc.categoryBlock, (index) => index % 3] } });
    await learn.fitHead();
    const { decoded, preds } = await learn.getPreds();
    expect([...decoded.data]).toEqual([0, 1, 2]);
    expect(Math.max(...preds.data)).toBeLessThan(0.95);
  });
});

test('it is recorded as a fit, leaves the body alone, and leaves a learner that exports and trains on', async () => {
  const hooks = [];
  const spy = Object.fromEntries(
    ['beforeFit', 'afterTrain', 'afterEpoch'].map((at) => [at, () => void hooks.push(at)]),
  );
  const learn = await learnerOf({ metrics: [oc.accuracy], cbs: [spy] });
  const body = oc.getWeights(learn.model.layers[0]);
  const [result] = await learn.fitHead();
  expect(hooks).toEqual(['beforeFit', 'afterTrain', 'afterEpoch']);
  expect(learn.recorder.history).toMatchObject([{ epochs: [result] }]);
  expect(await learn.validate()).toEqual({ loss: result.validLoss, metrics: result.metrics });
  expect((await learn.validate({ dl: learn.dls.train })).loss).toBeCloseTo(result.trainLoss, 4);
  expect(oc.getWeights(learn.model.layers[0])).toEqual(body);

  const file = join(scratchFolder(), 'model.safetensors');
  await learn.export(file);
  using loaded = await oc.loadLearner(file);
  expect(await loaded.predict(recorded.x[0])).toEqual(await learn.predict(recorded.x[0]));

  await learn.fit(2, { lr: 1e-4 });
  expect((await learn.validate({ dl: learn.dls.train })).loss).toBeLessThan(1.2 * result.trainLoss);
});

test('a head that found little but the shares of the classes trains on', async () => {
  const learn = await learnerOf({ data: { target: [oc.categoryBlock, (index) => Number(index % 6 === 0)] } });
  const [{ trainLoss }] = await learn.fitHead({ penalty: 1000 });
  await learn.fit(2, { lr: 1e-3 });
  expect((await learn.validate({ dl: learn.dls.train })).loss).toBeLessThan(1.05 * trainLoss);
});

test.each([1, 10, Infinity])('aborted at step %d, it changes nothing, and it never leaks', async (last) => {
  const learn = await learnerOf();
  await learn.validate();
  const [before, tensors, controller] = [oc.getWeights(learn.model), tensorCount(), new AbortController()];
  let steps = 0;
  const cbs = [{ atSafePoint: () => void (++steps === last && controller.abort(new Error('enough'))) }];
  const fitting = learn.fitHead({ signal: controller.signal, cbs });
  if (last === Infinity) await fitting;
  else {
    await expect(fitting).rejects.toThrow('enough');
    expect(oc.getWeights(learn.model)).toEqual(before);
  }
  expect(tensorCount()).toBe(tensors);
});

test('stopped and resumed, it ends with the same weights', async () => {
  const file = join(scratchFolder(), 'fit.safetensors');
  const [whole, stopped, resumed] = [await learnerOf(), await learnerOf(), await learnerOf()];
  await whole.fitHead();
  const stop = async (_, point) => {
    if (point.after !== 'batch') return;
    await point.snapshot().save(file);
    throw new Error('stopped');
  };
  await expect(stopped.fitHead({ cbs: [{ atSafePoint: stop }] })).rejects.toThrow('stopped');
  await resumed.fitHead({ cbs: [{ resumeFit: (_, from) => from(file) }] });
  expect(oc.getWeights(resumed.model)).toEqual(oc.getWeights(whole.model));
});

test('it says which parameters of the head it cannot fit', async () => {
  const notices = captureNotices();
  const learn = await learnerOf({ head: (nIn, nOut) => [new oc.LayerNorm(nIn), new oc.Linear(nIn, nOut)] });
  await learn.fitHead({ penalty });
  expect(notices.at(-1)).toMatch(/leaves these .* "head.0.weight", "head.0.bias"/);
});

test.each([
  [{ splitter: undefined }, /one parameter group/],
  [{ head: (nIn, nOut) => [new oc.Linear(nIn, nOut), new oc.LayerNorm(nOut)] }, /must end in a Linear/],
  [{ head: (nIn, nOut) => [new oc.Linear(nIn, nOut, { bias: false })] }, /needs a bias/],
  [{ head: (nIn, nOut) => [new oc.Linear(nIn, 5), new oc.ReLU(), new oc.Linear(5, nOut)] }, /linFtrs: \[6\]/],
  [{ head: (nIn) => [new oc.Linear(nIn, 2)] }, /outside/],
  [{ data: { x: recorded.x.with(3, Array(WIDTH).fill(Infinity)) } }, /finite/],
])('it refuses what it cannot fit (%#)', async (options, message) => {
  await expect(async () => (await learnerOf(options)).fitHead()).rejects.toThrow(message);
});

test('it refuses more features than it may keep, before it gathers any', async () => {
  const sample = { x: { data: new Float32Array(1024), shape: [1024] }, y: { data: Int32Array.of(0), shape: [] } };
  const dls = new oc.DataLoaders(new oc.DataLoader({ length: 300_000, get: () => sample }));
  using learn = new oc.Learner(dls, new oc.Linear(1024, 2), { lossFunc: oc.crossEntropyLoss() });
  await expect(learn.fitHead()).rejects.toThrow(/1 GB of features, which is 262,144 items/);
});
