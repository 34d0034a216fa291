import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as oc from '../src/index.js';
import { captureNotices, scratchFolder, smallLearner, smallModel } from './helpers.js';

async function saved(options) {
  const path = join(scratchFolder(), 'new folder', 'stage.safetensors');
  const learn = await smallLearner();
  await learn.fitOneCycle(1);
  await learn.save(path, options);
  return { learn, path };
}

async function afterAnotherEpoch(learn) {
  oc.setSeed(9);
  await learn.fit(1);
  return oc.getWeights(learn.model);
}

test('with the optimizer, training goes on exactly as it would have', async () => {
  const { learn, path } = await saved();
  expect(readdirSync(join(path, '..'))).toEqual(['stage.safetensors']);
  const [full, weightsOnly] = [await smallLearner({ seed: 2 }), await smallLearner({ seed: 3 })];
  await full.load(path);
  await weightsOnly.load(path, { withOpt: false });
  expect(oc.getWeights(weightsOnly.model)).toEqual(oc.getWeights(learn.model));

  const expected = await afterAnotherEpoch(learn);
  expect(await afterAnotherEpoch(full)).toEqual(expected);
  expect(await afterAnotherEpoch(weightsOnly)).not.toEqual(expected);
});

test('a checkpoint without the optimizer, and an export, load as weights', async () => {
  const notices = captureNotices();
  const { learn, path } = await saved({ withOpt: false });
  await learn.export(`${path}.export`);
  for (const file of [path, `${path}.export`]) {
    const other = await smallLearner({ seed: 2 });
    await other.load(file, { withOpt: true });
    expect(oc.getWeights(other.model)).toEqual(oc.getWeights(learn.model));
  }
  expect(notices).toEqual([
    expect.stringContaining('no optimizer state'),
    expect.stringContaining('no optimizer state'),
  ]);
});

test('a checkpoint that does not fit changes nothing', async () => {
  const { path } = await saved();
  for (const [options, message] of [
    [{ model: () => smallModel(4) }, /stage\.safetensors do not fit[^]*"1\.linear\.weight" is \[3, 8\]/],
    [{ optFunc: oc.sgd }, /withOpt: false/],
    [{ splitter: undefined }, /withOpt: false/],
  ]) {
    const other = await smallLearner({ seed: 2, ...options });
    const before = oc.getWeights(other.model);
    await expect(other.load(path)).rejects.toThrow(message);
    expect(oc.getWeights(other.model)).toEqual(before);
  }
});

test('loading under another vocabulary gets a notice', async () => {
  const notices = captureNotices();
  const { path } = await saved();
  const blocks = [oc.transformBlock(), oc.categoryBlock({ vocab: ['c', 'b', 'a'] })];
  await (await smallLearner({ data: { plan: { blocks } } })).load(path);
  expect(notices).toEqual([expect.stringMatching(/other classes.*"a", "b", "c"/)]);
});

test('loadLearner points from a checkpoint to export', async () => {
  await expect(oc.loadLearner((await saved()).path)).rejects.toThrow(/is a checkpoint.*learn\.export/);
});
