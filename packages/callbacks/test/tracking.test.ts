import * as oc from '@onecycle/core';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as cb from '../src/index.js';
import { notices, reference, scratchFolder, scripted, smallLearner } from './helpers.js';

test.each(reference('trackers'))("$options stops, and lowers the rate, at fastai's epochs", async (each) => {
  const { values, options, rates } = each;
  const learn = await smallLearner({ bs: 24, metrics: [scripted(options.monitor, [...values])] });
  const plateau = cb.reduceLrOnPlateau({ ...options, patience: 2, factor: 4, minLr: 0.001 });
  await learn.fit(values.length, { lr: 0.01, cbs: [cb.earlyStopping(options), plateau] });
  expect(learn.recorder.lrs).toEqual(rates);
});

test('an error is better lower, unless comp says otherwise, and NaN is never better', async () => {
  const epochsOf = async (values, options) => {
    const learn = await smallLearner({ bs: 24, metrics: [scripted('rmse', values)] });
    return (await learn.fit(3, { cbs: [cb.earlyStopping({ monitor: 'rmse', ...options })] })).length;
  };
  expect([await epochsOf([3, 2, 1]), await epochsOf([3, 2, 1], { comp: 'greater' }), await epochsOf([NaN])]).toEqual([
    3, 2, 1,
  ]);
});

test('saveModel ends with the best weights, and with resetOnFit: false the best of all fits', async () => {
  const fname = join(scratchFolder(), 'deep/best.safetensors');
  const seen = [];
  const watch = { afterEpoch: ({ learn }) => void seen.push(oc.getWeights(learn.model)) };
  const cbs = [watch, cb.saveModel({ fname, monitor: 'score', resetOnFit: false })];
  const learn = await smallLearner({ metrics: [scripted('score', [1, 3, 2, 2])], cbs });
  for (const nEpoch of [3, 1]) {
    await learn.fit(nEpoch);
    expect(oc.getWeights(learn.model)).toEqual(seen[1]);
  }
  expect(notices).toEqual(Array(2).fill(expect.stringMatching(/epoch 1 had the best "score"/)));
});

test('saveModel saves every so many epochs, or the last weights', async () => {
  const folder = scratchFolder();
  const cbs = [
    cb.saveModel({ fname: join(folder, 'each.safetensors'), everyEpoch: 2 }),
    cb.saveModel({ fname: join(folder, 'last.safetensors'), atEnd: true, monitor: 'score' }),
  ];
  const learn = await smallLearner({ metrics: [scripted('score', [3, 2, 1])] });
  await learn.fit(3, { cbs });
  expect(readdirSync(folder)).toEqual(['each_0.safetensors', 'each_2.safetensors', 'last.safetensors']);
  const other = await smallLearner({ seed: 2 });
  for (const name of ['each_2', 'last']) {
    await other.load(join(folder, `${name}.safetensors`));
    expect(oc.getWeights(other.model)).toEqual(oc.getWeights(learn.model));
  }
});

test.each(['earlyStopping', 'saveModel', 'reduceLrOnPlateau'])(
  '%s refuses a monitor that does not exist',
  async (name) => {
    const learn = await smallLearner();
    await expect(learn.fit(1, { cbs: [cb[name]({ monitor: 'valid_loss' })] })).rejects.toThrow(
      `${name} cannot monitor "valid_loss". This learner has "trainLoss", "validLoss", "accuracy".`,
    );
    learn.dls = new oc.DataLoaders(learn.dls.train);
    await expect(learn.fit(1, { cbs: [cb[name]()] })).rejects.toThrow('as the validation set is empty');
    expect(learn.recorder.losses).toEqual([]);
  },
);

test('a path that cannot be written is refused before training', async () => {
  const learn = await smallLearner();
  for (const make of [cb.saveModel, cb.csvLogger])
    await expect(learn.fit(1, { cbs: [make({ fname: scratchFolder() })] })).rejects.toThrow(
      /Cannot write .*not a file/,
    );
  expect(learn.recorder.losses).toEqual([]);
});

test('reduceLrOnPlateau says that a schedule undoes it', async () => {
  await (await smallLearner()).fitOneCycle(2, { cbs: [cb.reduceLrOnPlateau({ minDelta: 9 })] });
  expect(notices).toEqual([expect.stringContaining('undoes reduceLrOnPlateau')]);
});

test('lrFind and validate neither write nor stop', async () => {
  const folder = scratchFolder();
  const cbs = [
    cb.checkpoint(join(folder, 'run')),
    cb.saveModel({ fname: join(folder, 'best') }),
    cb.csvLogger({ fname: join(folder, 'log.csv') }),
    cb.tensorBoard({ logDir: folder }),
    cb.showGraph({ fname: join(folder, 'loss.svg') }),
    cb.earlyStopping({ monitor: 'trainLoss', minDelta: 9 }),
  ];
  const learn = await smallLearner({ cbs });
  expect((await learn.lrFind({ numIt: 14, endLr: 0.01 })).lrs).toHaveLength(14);
  await learn.validate();
  expect([readdirSync(folder), notices]).toEqual([[], []]);
});

test('a factory that was not called is refused', async () => {
  await expect((await smallLearner()).fit(1, { cbs: [cb.mixUp] })).rejects.toThrow('call it: mixUp()');
});

test('every callback is in the plugin, and refuses an unknown option', () => {
  const { callbacks: plugin, ...factories } = cb;
  expect(plugin.callbacks).toEqual(factories);
  for (const [name, make] of Object.entries(factories)) {
    if (name === 'terminateOnNaN') continue;
    expect(() => (name === 'checkpoint' ? make('run', { nope: 1 }) : make({ nope: 1 }))).toThrow(
      `${name} has no option`,
    );
  }
});
