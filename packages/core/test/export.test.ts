import { decodeSafetensors, encodeSafetensors } from '@onecycle/hub/safetensors';
import fc from 'fast-check';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readModelFile, writeModelFile } from '../src/files/model-file.js';
import * as oc from '../src/index.js';
import { captureNotices, scratchFolder, smallLearner, tensorCount } from './helpers.js';

const INPUT = [0.5, 1, -1];

async function exported(options) {
  const path = join(scratchFolder(), 'model.safetensors');
  const learn = await smallLearner(options);
  await learn.fit(1);
  await learn.export(path);
  return { learn, path };
}

/** Writes the file again with another manifest, and a checksum that is right for it. */
async function rewrite(path, change) {
  const { manifest, tensors } = await readModelFile(path, path);
  await writeModelFile(path, { manifest: { ...manifest, ...change(manifest) }, tensors });
}

function scalingPlugin(name, { version = 1, migrate = undefined } = {}) {
  const identity = { name, version: '1.2.3' };
  const scale = (by) => ({
    name: 'scale',
    recipe: oc.recipeOf(part, version === 1 ? { by } : { factor: by }),
    encode: (x) => x.map((value) => value * by),
  });
  const part = {
    plugin: identity,
    id: 'scale',
    version,
    migrate,
    build: (config) => scale(version === 1 ? config.by : config.factor),
  };
  return { scale, plugin: oc.definePlugin({ ...identity, contract: 1, transforms: [part] }) };
}

test('an export predicts as its learner did, from a path or from bytes, and frees its tensors', async () => {
  const { learn, path } = await exported();
  const expected = await learn.predict(INPUT);
  const before = tensorCount();
  for (const file of [path, readFileSync(path)]) {
    using model = await oc.loadLearner(file);
    if (typeof file !== 'string') file.fill(0);
    expect([model.vocab, await model.predict(INPUT)]).toEqual([['a', 'b', 'c'], expected]);
  }
  expect(tensorCount()).toBe(before);
});

test('closures and a custom loss do not stop an export, which holds only what prediction needs', async () => {
  const notices = captureNotices();
  const jitter = { name: 'secretJitter', only: 'train', encode: (x) => x };
  const { learn, path } = await exported({
    lossFunc: (pred, y) => oc.focalLoss()(pred, y),
    data: { plan: { itemTfms: [jitter] } },
  });
  using model = await oc.loadLearner(path);
  expect(await model.predict(INPUT)).toEqual(await learn.predict(INPUT));
  expect(notices).toEqual([]);

  const { tensors, metadata } = decodeSafetensors(readFileSync(path), path);
  expect([...tensors.keys()].sort()).toEqual(
    [...oc.getWeights(learn.model).keys()].map((name) => `model.${name}`).sort(),
  );
  expect(Object.keys(JSON.parse(metadata.onecycle))).toEqual([
    'format',
    'kind',
    'plugins',
    'model',
    'input',
    'target',
    'itemTfms',
    'batchTfms',
    'readout',
  ]);
  expect(metadata.onecycle).not.toMatch(/=>|function|secretJitter|onecycle-test-/);
});

test('a transform that cannot be saved is reported before training, and export writes nothing', async () => {
  const notices = captureNotices();
  const learn = await smallLearner({ data: { plan: { itemTfms: [{ name: 'mine', encode: (x) => x }] } } });
  expect(notices).toEqual([expect.stringMatching(/can train, but not export.*"mine".*only: 'train'/)]);
  const path = join(scratchFolder(), 'model.safetensors');
  await expect(learn.export(path)).rejects.toMatchObject({ code: 'NOT_EXPORTABLE' });
  expect(existsSync(path)).toBe(false);
});

test('a model with custom layers, even a subclass of ours, is loaded into an instance', async () => {
  class Negated extends oc.Linear {
    forward(x) {
      return oc.tf.neg(super.forward(x));
    }
  }
  const notices = captureNotices();
  const build = () => new oc.Sequential([new Negated(3, 3)]);
  const { learn, path } = await exported({ model: build });
  expect(notices).toEqual([expect.stringContaining('loadLearner(path, { model:')]);
  await expect(oc.loadLearner(path)).rejects.toThrow(/custom layers/);
  using model = await oc.loadLearner(path, { model: build() });
  expect(await model.predict(INPUT)).toEqual(await learn.predict(INPUT));
});

test('other targets keep their readout, and `target` checks the kind', async () => {
  const plan = { blocks: [oc.transformBlock(), oc.multiCategoryBlock()], getY: ({ label }) => [label] };
  const { path } = await exported({ data: { plan }, metrics: [], lossFunc: oc.bceWithLogitsLoss({ thresh: 0 }) });
  using model = await oc.loadLearner(path, { target: oc.multiCategoryBlock() });
  expect((await model.predict(INPUT)).labels).toEqual(['a', 'b', 'c']);
  await expect(oc.loadLearner(path, { target: oc.regressionBlock() })).rejects.toThrow(
    /multiCategoryBlock, not a regressionBlock/,
  );
});

describe('plugins', () => {
  const [first, second] = [scalingPlugin('first-plugin'), scalingPlugin('@scope/second')];
  const withBoth = () => exported({ data: { plan: { itemTfms: [first.scale(2), second.scale(-3)] } } });

  test('their parts are rebuilt, and every missing one is named with its install command', async () => {
    const { learn, path } = await withBoth();
    using model = await oc.loadLearner(path, { plugins: [second.plugin, first.plugin] });
    expect(await model.predict(INPUT)).toEqual(await learn.predict(INPUT));
    await expect(oc.loadLearner(path)).rejects.toMatchObject({
      code: 'MISSING_PLUGIN',
      message: expect.stringMatching(/model\.safetensors needs[^]*npm install first-plugin @scope\/second$/),
    });
  });

  test('an old config is migrated, and a newer one asks for an update', async () => {
    const newer = scalingPlugin('first-plugin', { version: 2, migrate: ({ by }) => ({ factor: by }) });
    const { learn, path } = await withBoth();
    using model = await oc.loadLearner(path, { plugins: [newer.plugin, second.plugin] });
    expect(await model.predict(INPUT)).toEqual(await learn.predict(INPUT));
    const fromTheFuture = await exported({ data: { plan: { itemTfms: [newer.scale(2)] } } });
    await expect(oc.loadLearner(fromTheFuture.path, { plugins: [first.plugin] })).rejects.toThrow(
      'npm install first-plugin@latest',
    );
  });

  test('a bad plugin is named', async () => {
    expect(() => oc.definePlugin({ ...first.plugin, contract: 2 })).toThrow('npm install @onecycle/core@latest');
    expect(() => oc.definePlugin({ ...first.plugin, models: first.plugin.transforms })).toThrow(
      /two parts with the id "scale"/,
    );
    expect(() => oc.definePlugin({ ...first.plugin, name: 'other' })).toThrow(/belongs to first-plugin/);
    await expect(oc.loadLearner('x', { plugins: [first.plugin, { ...first.plugin }] })).rejects.toThrow(/Two plugins/);
    await expect(oc.loadLearner('x', { plugins: ['vision'] })).rejects.toThrow(/"vision" is not a plugin/);
  });

  test('what a file names is never imported, and never goes into a command unless it is a package name', async () => {
    const { path } = await exported();
    const marker = join(path, '..', 'ran');
    writeFileSync(`${marker}.mjs`, `import fs from 'node:fs'; fs.writeFileSync(${JSON.stringify(marker)}, '');`);
    await rewrite(path, ({ plugins }) => ({
      plugins: [...plugins, { name: `${marker}.mjs` }, { name: 'a; echo b' }, { name: '--global' }],
    }));
    const error = await oc.loadLearner(path).catch((thrown) => thrown);
    expect([error.code, error.message.includes('npm install'), existsSync(marker)]).toEqual([
      'MISSING_PLUGIN',
      false,
      false,
    ]);
  });
});

describe('a bad file gets an error that names it', () => {
  const expectRefused = (path, message = /./) =>
    expect(oc.loadLearner(path)).rejects.toSatisfy(
      (error) => error instanceof oc.OnecycleError && error.message.includes(path) && message.test(error.message),
    );

  test('missing, empty or foreign', async () => {
    const path = join(scratchFolder(), 'model.safetensors');
    await expectRefused(path);
    for (const content of ['', '<!DOCTYPE html><html></html>', 'PK\x03\x04 a zip archive']) {
      writeFileSync(path, content);
      await expectRefused(path);
    }
    writeFileSync(
      path,
      encodeSafetensors({ tensors: new Map([['w', { dtype: 'float32', shape: [1], data: Float32Array.of(1) }]]) }),
    );
    await expectRefused(path, /onecycle did not write it/);
  });

  test('cut off anywhere, or with any one bit changed', async () => {
    const { path } = await exported();
    const whole = readFileSync(path);
    const property = fc.asyncProperty(fc.nat(whole.length - 1), fc.nat(8), async (at, bit) => {
      writeFileSync(path, bit === 8 ? whole.subarray(0, at) : whole.with(at, whole[at] ^ (1 << bit)));
      await expectRefused(path);
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test('from a newer format, nested too deeply, or describing a vast model', async () => {
    const nested = (depth) => (depth === 0 ? {} : { children: nested(depth - 1) });
    const vast = { plugin: '@onecycle/core', id: 'Linear', version: 1, config: { nIn: 1e9, nOut: 1e9 } };
    for (const [change, message] of [
      [{ format: 2 }, /format 2.*npm install/],
      [{ model: nested(200) }, /nests/],
      [{ model: vast }, /do not fit/],
    ]) {
      const { path } = await exported();
      await rewrite(path, () => change);
      await expectRefused(path, message);
    }
  });

  test('with any field of its manifest replaced', async () => {
    const { path } = await exported();
    const whole = readFileSync(path);
    const { manifest } = await readModelFile(path, path);
    const fields = ['format', 'kind', 'plugins', 'model', 'input', 'target', 'itemTfms', 'batchTfms', 'readout'];
    const values = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom(manifest.model, [manifest.model], { ...manifest.model, children: [] }),
    );
    const property = fc.asyncProperty(fc.constantFrom(...fields), values, async (field, value) => {
      fc.pre(JSON.stringify(value) !== JSON.stringify(manifest[field]));
      writeFileSync(path, whole);
      await rewrite(path, () => ({ [field]: value }));
      await expectRefused(path);
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
