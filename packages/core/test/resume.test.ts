import fc from 'fast-check';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { loadState, storeState } from '../src/files/stored-state.js';
import * as oc from '../src/index.js';
import { expectClose, range, scratchFolder, smallLearner } from './helpers.js';

const saveAt = (batch, path) => ({
  atSafePoint: ({ trainIter }, point) =>
    point.after === 'batch' && trainIter === batch ? point.snapshot().save(path) : undefined,
});
const resumeFrom = (path) => ({ resumeFit: async (_, from) => void (await from(path)) });

/** Changes the run in a hook that a resumed epoch runs again. */
class Cooling {
  epochs = 0;
  beforeEpoch({ learn }) {
    learn.opt.setHypers({ lr: learn.opt.hypers[0].lr / ++this.epochs });
  }
  saveState() {
    return this.epochs;
  }
  loadState(epochs) {
    this.epochs = epochs;
  }
}

async function run(cbs, prepare?) {
  const learn = await smallLearner();
  prepare?.(learn);
  await learn.fit(3, { lr: 0.05, cbs: [new Cooling(), ...cbs] });
  return { weights: oc.getWeights(learn.model), losses: learn.recorder.losses };
}

test('safe points come at the start, after each batch and epoch, and at the end, but only in a fit', async () => {
  const seen = [];
  const learn = await smallLearner({
    data: { bs: 20 },
    cbs: [{ atSafePoint: (_, { after }) => void seen.push(after) }],
  });
  await learn.lrFind({ numIt: 10, endLr: 0.01 });
  await learn.validate();
  await learn.fit(2);
  expect(seen.join(' ')).toBe('start batch batch epoch batch batch epoch fit');
});

class OwnIterator extends oc.DataLoader {
  async *[Symbol.asyncIterator]() {
    for await (const batch of super[Symbol.asyncIterator]())
      yield { ...batch, x: { ...batch.x, data: batch.x.data.map((x) => -x) } };
  }
}

test.each([
  ['the usual loader', undefined],
  [
    'a loader with its own iterator',
    (learn) =>
      (learn.dls = learn.dls.with({ train: new OwnIterator(learn.dls.train.dataset, { bs: 8, shuffle: true }) })),
  ],
])('a callback of your own resumes within an epoch, with %s', async (_, prepare) => {
  const folder = scratchFolder();
  const straight = await run([saveAt(7, join(folder, '7')), saveAt(10, join(folder, '10'))], prepare);
  for (const batch of [7, 10]) {
    let steps = 0;
    expect(await run([resumeFrom(join(folder, `${batch}`)), { afterStep: () => void steps++ }], prepare)).toEqual(
      straight,
    );
    expect(steps).toBe(15 - batch);
  }
});

test('batches that are skipped are not loaded, and the rest are as they would have been', async () => {
  const loaded = [];
  const get = (index, { random }) => (
    loaded.push(index),
    { x: { data: Float32Array.of(random.uniform()), shape: [1] } }
  );
  const dl = new oc.DataLoader({ length: 20, get }, { bs: 4, shuffle: true });
  const epochs = [];
  for (const first of [0, 3]) {
    oc.setSeed(1);
    loaded.length = 0;
    epochs.push([]);
    for await (const batch of dl.startingAt(first)) epochs.at(-1).push(batch);
  }
  expect(epochs[1]).toEqual(epochs[0].slice(3));
  expect(loaded).toEqual(epochs[1].flatMap(({ indices }) => indices));
});

test('another model, and a file with no fit, are refused before anything changes', async () => {
  const [saved, plain] = range(2).map((name) => join(scratchFolder(), `${name}`));
  await run([saveAt(1, saved)]);
  const model = () => new oc.Sequential([new oc.Linear(3, 4), new oc.Linear(4, 3)]);
  const learn = await smallLearner({ model });
  await expect(learn.fit(3, { lr: 0.05, cbs: [resumeFrom(saved)] })).rejects.toThrow('What differs: the model.');
  await learn.save(plain);
  await expect(learn.fit(3, { cbs: [resumeFrom(plain)] })).rejects.toThrow('use learn.load');
  expect(learn.recorder.history).toEqual([]);
});

test('a fit that is cancelled before it resumes offers nothing to save', async () => {
  const path = join(scratchFolder(), 'half');
  await run([saveAt(7, path)]);
  const seen = [];
  await run([
    resumeFrom(path),
    { beforeFit: () => oc.cancel('fit'), atSafePoint: (_, point) => void seen.push(point) },
  ]);
  expect(seen).toEqual([]);
});

test('another fold of the same data set is refused', async () => {
  const path = join(scratchFolder(), 'fold');
  const fold = (first) => (learn) => {
    const sampler = oc.subsetSampler(range(16).map((index) => first + index));
    learn.dls = learn.dls.with({ train: learn.dls.train.with({ sampler }) });
  };
  await run([saveAt(1, path)], fold(0));
  await expect(run([resumeFrom(path)], fold(16))).rejects.toThrow('What differs: the data or its split.');
});

test("a callback's state comes back as it was, or is refused when it is saved", () => {
  const leaf = fc.oneof(
    fc.double(),
    fc.string(),
    fc.constantFrom(undefined, null, true),
    fc.float64Array(),
    fc.float32Array(),
    fc.int32Array(),
  );
  const states = fc.array(fc.dictionary(fc.string(), leaf, { noNullPrototype: true }), { maxLength: 3 });
  const property = fc.property(states, (state) => {
    const arrays = [];
    const json = JSON.stringify(storeState(state, arrays, 'mine'));
    expect(loadState(JSON.parse(json), (index) => arrays[index])).toEqual(state);
  });
  fc.assert(property, { seed: 1, numRuns: 60, examples: [[[{ zero: -0 }]]] });
  expect(() => storeState({ seen: new Map() }, [], 'mine')).toThrow('saveState of "mine" gave a Map');
});

// As in stored-formats.test.ts, this file is never written again.
test('a fit that was saved in format 1 goes on, and opens as a checkpoint', async () => {
  const path = fileURLToPath(new URL('fixtures/fit-format-1.safetensors', import.meta.url));
  let steps = 0;
  const { losses } = await run([resumeFrom(path), { afterStep: () => void steps++ }]);
  expect(steps).toBe(8);
  expectClose(losses, (await run([])).losses, 1e-4);
  const learn = await smallLearner();
  await learn.load(path);
  expect(learn.opt.stateOf(learn.model.parameters()[0]).step).toBe(7);
});
