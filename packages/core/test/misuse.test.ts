import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as oc from '../src/index.js';
import { captureNotices, pointLoaders, scratchFolder, smallLearner, smallModel, tensorCount } from './helpers.js';

const { tf } = oc;
const reordered = { plan: { blocks: [oc.transformBlock(), oc.categoryBlock({ vocab: ['c', 'b', 'a'] })] } };

describe('calls that overlap', () => {
  test('evaluations change neither a fit that is under way, nor each other', async () => {
    const weightsAfter = async (meanwhile) => {
      const learn = await smallLearner();
      await Promise.all([learn.fit(3), ...meanwhile(learn)]);
      return oc.getWeights(learn.model);
    };
    const evaluations = (learn) => [
      learn.validate(),
      learn.getPreds({ dl: learn.dls.train }),
      learn.predict([0, 0, 0]),
    ];
    expect(await weightsAfter(evaluations)).toEqual(await weightsAfter(() => []));
  });

  test('exporting in the middle of a fit gets a notice, unless a hook does it', async () => {
    const notices = captureNotices();
    const [learn, path] = [await smallLearner(), join(scratchFolder(), 'model.safetensors')];
    await learn.fit(1, { cbs: [{ afterEpoch: () => learn.export(path) }] });
    expect(notices).toEqual([]);
    await Promise.all([learn.fit(1), learn.export(path)]);
    expect(notices).toEqual([expect.stringContaining('Is an await missing?')]);
  });

  test('a learner that is disposed during lrFind stays disposed', async () => {
    const before = tensorCount();
    const learn = await smallLearner();
    await learn.fit(1);
    await expect(learn.lrFind({ cbs: [{ afterEpoch: () => learn.dispose() }] })).rejects.toMatchObject({
      code: 'DISPOSED',
    });
    expect(tensorCount()).toBe(before);
  });
});

describe('other loaders', () => {
  test('without a validation loader, nothing is validated', async () => {
    const learn = await smallLearner();
    using trainOnly = new oc.Learner(new oc.DataLoaders(learn.dls.train), smallModel(), {
      lossFunc: oc.crossEntropyLoss(),
      progress: false,
    });
    expect(await trainOnly.fit(1)).toMatchObject([{ validLoss: undefined }]);
  });

  test('one that numbers the classes otherwise is refused, and swapping it in gets a notice', async () => {
    const notices = captureNotices();
    const learn = await smallLearner();
    const other = await pointLoaders(reordered);
    await expect(learn.validate({ dl: other.valid })).rejects.toThrow(/numbers its classes as "c", "b", "a".*testDl/);
    learn.dls = other;
    const scale = { name: 'scale', only: 'train', encode: (batch) => batch, decode: (batch) => batch };
    learn.dls = await pointLoaders({ plan: { ...reordered.plan, batchTfms: [scale] } });
    expect(notices).toEqual([expect.stringContaining('other classes'), expect.stringContaining('["scale"]')]);
  });

  test('a subclass is kept through evaluation, and the blocks through `with`', async () => {
    let passes = 0;
    class Counting extends oc.DataLoader {
      [Symbol.asyncIterator]() {
        passes++;
        return super[Symbol.asyncIterator]();
      }
    }
    const learn = await smallLearner();
    learn.dls = learn.dls.with({ valid: new Counting(learn.dls.valid.dataset) });
    await learn.fit(2);
    expect([passes, (await learn.predict([0, 0, 0])).label]).toEqual([2, expect.stringMatching(/^[abc]$/)]);
  });
});

test('NaN is never passed off as an answer', async () => {
  const notices = captureNotices();
  await expect(
    (await smallLearner({ model: () => new oc.Sequential([new oc.Linear(3, 3)]) })).predict([NaN, 0, 0]),
  ).rejects.toThrow(/output is NaN/);
  const learn = await smallLearner({
    data: { plan: { getX: () => [NaN, 0, 0] } },
    model: () => new oc.Sequential([new oc.Linear(3, 3)]),
  });
  await learn.fit(3);
  expect(notices).toEqual([expect.stringContaining('became NaN in epoch 0')]);
  const path = join(scratchFolder(), 'model.safetensors');
  await expect(learn.export(path)).rejects.toThrow(/diverged/);
  expect(existsSync(path)).toBe(false);
});

test('a forward hook at export, and boolean labels, get a notice', async () => {
  const notices = captureNotices();
  const learn = await smallLearner({
    data: { plan: { getY: ({ label }) => label === 'a' } },
    model: () => smallModel(2),
  });
  learn.model.onForward(({ output }) => tf.neg(output));
  await learn.export(join(scratchFolder(), 'model.safetensors'));
  expect(notices).toEqual([expect.stringContaining('truthy'), expect.stringContaining('hooks are not exported')]);
});

test('a batch transform that returns only x keeps the labels', async () => {
  const learn = await smallLearner({
    data: { plan: { batchTfms: [{ name: 'same', only: 'train', encode: ({ x }) => ({ x }) }] } },
  });
  expect((await learn.fit(1))[0].trainLoss).toBeGreaterThan(0);
});

const withBatchTfm = (transform) => ({
  data: { plan: { batchTfms: [{ name: 'mine', only: 'train', ...transform }] } },
});

test.each([
  [{ lossFunc: oc.crossEntropyLoss }, 'write crossEntropyLoss()'],
  [{ lossFunc: 'mse' }, 'lossFunc must be a function'],
  [{ lossFunc: (pred) => tf.scalar(pred.dataSync()[0]) }, 'depends on no trainable parameter'],
  [{ optFunc: 'sgd' }, 'optFunc must be a function'],
  [{ splitter: (model) => model.layers }, 'pass module.parameters()'],
  [{ metrics: ['accuracy'] }, 'metrics holds "accuracy"'],
  [{ cbs: [{ onEpochEnd() {} }] }, '"onEpochEnd" of a callback is not a hook'],
  [
    {
      model: () =>
        new oc.Sequential([
          new oc.Linear(3, 3),
          new (class Mute extends oc.Module {
            forward() {}
          })(),
        ]),
    },
    'forward of Mute must return a tensor',
  ],
  [{ data: { plan: { splitter: 0.2 } } }, 'splitter must be a function'],
  [withBatchTfm({ encode: ({ x }) => x }), '"mine" must return { x, y }'],
  [withBatchTfm({ encode: () => Promise.reject(new Error('late')) }), '"mine" must return { x, y }'],
  [withBatchTfm({ only: 'training', encode: (batch) => batch }), 'only of "mine" must be one of "train", "valid"'],
])('mistake %# is named', async (options, message) => {
  await expect(smallLearner(options).then((learn) => learn.fit(1))).rejects.toThrow(message);
});

test('wrong arguments to evaluate, load and optimize are named', async () => {
  const learn = await smallLearner();
  await expect(learn.getPreds({ dl: learn.dls })).rejects.toThrow('dl must be one DataLoader');
  await expect(learn.load()).rejects.toThrow('The file to load must be a path');
  expect(() => oc.adam(learn.model)).toThrow('module.parameters()');
});
