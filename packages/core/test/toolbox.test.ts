import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as oc from '../src/index.js';
import { suggestRates } from '../src/learner/lr-suggestions.js';
import { expectClose, reference, scratchFolder, smallLearner } from './helpers.js';

const recorded = reference('schedules');
// Rounding to float32 makes fastai miss this restart, and take one step at a rate of 1e-15.
recorded.fitSgdr[15] = recorded.fitSgdr[0];

test.each([
  ['fitFlatCos', (learn) => learn.fitFlatCos(4, { lr: oc.slice(0.02) })],
  ['fitFlatCosShaped', (learn) => learn.fitFlatCos(2, { lr: 0.1, divFinal: 10, pctStart: 0.3 })],
  ['fitSgdr', (learn) => learn.fitSgdr(3, 1, { lrMax: oc.slice(0.02) })],
])("%s follows fastai's rates", async (name, train) => {
  const rates = [];
  const cbs = [{ afterStep: ({ learn }) => void rates.push(...learn.opt.hypers.map(({ lr }) => lr)) }];
  await train(await smallLearner({ cbs }));
  expectClose(rates, recorded[name].flat(), 1e-7);
});

test('cycles of one length each restart on their first batch', async () => {
  const learn = await smallLearner();
  expect(await learn.fitSgdr(7, 1, { lrMax: 0.01, cycleMult: 1 })).toHaveLength(7);
  expect(learn.recorder.lrs.filter((_, batch) => batch % 5 === 0)).toEqual(Array(7).fill(0.01));
});

test("schedPoly is fastai's, and schedNo stays put", () => {
  expectClose([0, 0.25, 0.5, 0.75, 1].map(oc.schedPoly(2, 5, 0.5)), recorded.schedPoly, 1e-12);
  expect([0, 1].map(oc.schedNo(3))).toEqual([3, 3]);
});

test("the four suggestions are fastai's, and a short curve has them too", () => {
  for (const { lrs, losses, found } of reference('suggestions')) {
    const ours = suggestRates(lrs.data, losses.data);
    for (const name of Object.keys(found)) expect(ours[name] / found[name], name).toBeCloseTo(1, 6);
  }
  expect(suggestRates([1], [5])).toEqual({ valley: 1, slide: 1, steep: 1, minimum: 0.1 });
});

test.each(['rmsProp', 'radam', 'lamb', 'ranger'])('%s goes on after lrFind, and from a file', async (name) => {
  const path = join(scratchFolder(), 'half.safetensors');
  const run = async (between) => {
    const learn = await smallLearner({ optFunc: oc[name] });
    await learn.fit(2);
    await between(learn);
    await learn.fit(1);
    return oc.getWeights(learn.model);
  };
  const straight = await run((learn) => learn.save(path));
  expect(await run((learn) => learn.lrFind({ numIt: 20, endLr: 0.01 }))).toEqual(straight);
  expect(await run((learn) => (learn.opt.clearState(), learn.load(path)))).toEqual(straight);
  expect(await run((learn) => learn.opt.clearState())).not.toEqual(straight);
});

test('the history has each fit, and not lrFind', async () => {
  const learn = await smallLearner();
  await learn.fineTune(2);
  await learn.lrFind({ numIt: 20, endLr: 0.01 });
  const { history, losses, hypers, epochs } = learn.recorder;
  expect(history.map((fit) => fit.epochs.map(({ trainIter }) => trainIter))).toEqual([[5], [5, 10]]);
  expect(history[1]).toEqual({ losses, hypers, epochs });
});

test('showTrainingLoop lists the callbacks of each hook in their order', async () => {
  const learn = await smallLearner({ cbs: [{ name: 'late', order: 5, afterEpoch() {}, afterCancelStep() {} }] });
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  learn.showTrainingLoop({ cbs: [{ afterEpoch() {} }] });
  const [[text]] = write.mock.calls;
  expect(text).toMatch(/^fit\n {2}beforeFit +Recorder\n {2}epoch\n/);
  expect(text).toMatch(/ afterEpoch +Recorder, callback, late\n/);
  expect(text.match(/afterCancel.*/g)).toEqual([expect.stringMatching(/Step +late/)]);
});

test('fineTune goes on after a first fit that ends early, but not after one that is broken off', async () => {
  const epochsWith = async (callback) => {
    const learn = await smallLearner();
    await learn.fineTune(1, { freezeEpochs: 3, cbs: [callback] });
    return learn.recorder.history.map(({ epochs }) => epochs.length);
  };
  expect(await epochsWith({})).toEqual([3, 1]);
  expect(await epochsWith({ afterEpoch: () => oc.cancel('fit') })).toEqual([1, 1]);
  expect(await epochsWith({ afterBatch: ({ epoch }) => (epoch ? oc.cancel('fit') : undefined) })).toEqual([1]);
});

test('freezeTo counts groups from either end, and resetOpt forgets the steps', async () => {
  const learn = await smallLearner({ trainBn: false });
  const trainableAfter = (index) => {
    learn.freezeTo(index);
    return learn.opt.groups.map((group) => group.some(({ trainable }) => trainable));
  };
  expect([2, -1, 1, 0].map(trainableAfter).join(' ')).toBe('false,false false,true false,true true,true');
  const steps = [];
  for (const resetOpt of [false, false, true]) {
    await learn.fit(1, { resetOpt });
    steps.push(learn.opt.stateOf(learn.model.parameters()[0]).step);
  }
  expect(steps).toEqual([5, 10, 5]);
});

test("a ParamScheduler of your own sets each batch's values, and valBs only validation's size", async () => {
  const learn = await smallLearner({ data: { valBs: 3 } });
  await learn.fit(1, { cbs: [new oc.ParamScheduler({ lr: oc.schedLin(0, 0.05), mom: oc.schedNo(0.5) })] });
  expectClose(learn.recorder.lrs, [0, 0.01, 0.02, 0.03, 0.04], 1e-12);
  expect([learn.recorder.hypers.mom, learn.dls.valid.length]).toEqual([Array(5).fill(0.5), 4]);
});
