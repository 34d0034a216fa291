// Files whose checksum is right and whose content is not, as the fuzzer makes them.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readModelFile, writeModelFile } from '../src/files/model-file.js';
import * as oc from '../src/index.js';
import { scratchFolder, smallLearner } from './helpers.js';

async function damagedBy(damage, write) {
  const path = join(scratchFolder(), 'model.safetensors');
  await write(await smallLearner(), path);
  const file = await readModelFile(path, path);
  damage(file);
  await writeModelFile(path, file);
  return path;
}

const asIntegers = ({ tensors }) => {
  for (const [name, { data, shape }] of tensors) tensors.set(name, { data: Int32Array.from(data), shape });
};

test.each([
  ['whole numbers as weights', asIntegers, /int32, and not float32/],
  ['a plugin without a name', ({ manifest }) => manifest.plugins.push({ name: { toString: 1 } }), /list of plugins/],
])('an export with %s is refused', async (_, damage, message) => {
  const path = await damagedBy(damage, (learn, path) => learn.export(path));
  await expect(oc.loadLearner(path)).rejects.toThrow(message);
});

test.each([
  ['no epochs', (fit) => delete fit.callbacks['Recorder#0'].epochs, /Recorder cannot take its state back/],
  ['a number for its losses', (fit) => (fit.callbacks['Recorder#0'].losses = 1), /Recorder cannot take its state back/],
  ['no streams', (fit) => delete fit.streams.positions, /account of the fit is malformed/],
])('a saved fit with %s is refused', async (_, damage, message) => {
  const saving = (path) => ({ atSafePoint: (_, at) => (at.after === 'epoch' ? at.snapshot().save(path) : undefined) });
  const path = await damagedBy(
    ({ manifest }) => damage(manifest.fit),
    (learn, path) => learn.fit(1, { cbs: [saving(path)] }),
  );
  const resuming = { resumeFit: async (_, from) => void (await from(path)) };
  await expect((await smallLearner()).fit(1, { cbs: [resuming] })).rejects.toThrow(message);
});

test('adaptive pooling refuses an absurd size before it computes', () => {
  expect(() => new oc.AdaptiveConcatPool2d([2 ** 31 - 1, 1])).toThrow(/output size of pooling.*4096/);
});
