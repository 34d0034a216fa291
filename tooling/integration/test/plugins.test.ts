import * as core from '@onecycle/core';
import * as tb from '@onecycle/tabular';
import { describePlugin } from '@onecycle/testing';
import * as tx from '@onecycle/text';
import * as vs from '@onecycle/vision';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
// The checks behind describePlugin, to see which of them fail without failing this file.
import { checksOf } from '../../../packages/testing/src/plugin/checks.js';

const { tf } = core;
const range = (length) => Array.from({ length }, (_, index) => index);
const inPackages = (path) => new URL(`../../../packages/${path}`, import.meta.url);

const scratch = mkdtempSync(join(tmpdir(), 'onecycle-test-'));
beforeAll(() => core.setNoticeHandler(() => {}));
afterAll(() => rmSync(scratch, { recursive: true }));

describe('our own plugins', () => {
  const photos = range(8).map((index) => join(scratch, `${index % 2 ? 'red' : 'blue'}_${index}.png`));
  beforeAll(async () => {
    for (const [index, path] of photos.entries()) {
      const background = { r: index % 2 ? 220 : 20, g: 25 * index, b: index % 2 ? 20 : 220 };
      await sharp({ create: { width: 12 + index, height: 16, channels: 3, background } }).toFile(path);
    }
  });

  // A whole ResNet would take seconds. It is among the samples.
  const tiny = {
    name: 'tiny',
    nFeatures: 4,
    body: (nIn) => new core.Sequential([new core.Conv2d(nIn, 4, 3), new core.ReLU()]),
    split: (body) => [body.parameters()],
  };

  const maskBlock = () => vs.maskBlock({ codes: ['sky', 'road'] });
  async function unet() {
    const dls = await core
      .dataBlock({
        blocks: [vs.imageBlock(), maskBlock()],
        getY: () => ({ data: new Int32Array(16 * 12), shape: [16, 12] }),
      })
      .dataloaders(new Array(5).fill(photos[0]), { bs: 2 });
    return (await vs.unetLearner(dls, vs.resnet18, { pretrained: false })).model;
  }

  describePlugin(vs.vision, {
    core,
    packageJson: inPackages('vision/package.json'),
    cases: {
      classifier: {
        async learner() {
          const dls = await core
            .dataBlock({
              blocks: [vs.imageBlock(), core.categoryBlock()],
              getY: core.regexLabeller(/([a-z]+)_\d\.png$/),
              splitter: core.indexSplitter([0, 1]),
              itemTfms: [vs.resize(12)],
              batchTfms: [...vs.augTransforms({ size: 8 }), vs.normalize()],
            })
            .dataloaders(photos, { bs: 6 });
          return vs.visionLearner(dls, tiny, { pretrained: false, linFtrs: [8] });
        },
        inputs: photos.slice(0, 3),
        block: vs.imageBlock,
        epochs: 12,
      },
    },
    samples: async () => [
      vs.randomResizedCrop(8),
      vs.resnet18.body(3),
      vs.xresnet18.body(3),
      maskBlock(),
      await unet(),
      // Only a pretrained learner makes one, and that needs a download.
      vs.vision.models.find(({ id }) => id === 'Standardize').build(vs.imagenetStats, []),
      vs.vision.models.find(({ id }) => id === 'NearestMean').build({ shape: [2, 4, 4, 3], distance: 'mae' }, []),
    ],
  });

  const reviews = range(32).map((index) => ({
    text: `the film was ${'really '.repeat(index % 5)}${index % 2 ? 'superb' : 'awful'}`,
    label: index % 2 ? 'good' : 'bad',
  }));
  const small = { pretrained: false, config: { embSz: 8, nHid: 12, nLayers: 2 }, dropMult: 0.2 };
  const attending = { nLayers: 1, nHeads: 2, dModel: 8, dHead: 4, dInner: 8 };
  const texts = ['superb', 'The film was really, REALLY awful, and unheard of.', ''];
  const recorded = JSON.parse(readFileSync(inPackages('text/test/fixtures/format-1/predictions.json'), 'utf8'));

  describePlugin(tx.text, {
    core,
    packageJson: inPackages('text/package.json'),
    cases: {
      classifier: {
        learner: async () =>
          tx.textClassifierLearner(
            await tx.TextDataLoaders.fromTable(reviews, { bs: 8, seqLen: 5 }),
            tx.awdLstm,
            small,
          ),
        inputs: texts,
        block: tx.textBlock,
        epochs: 6,
        lrMax: 3e-2,
      },
      'language model': {
        async learner() {
          const dls = await tx.TextDataLoaders.fromTable(reviews, { isLm: true, bs: 4, seqLen: 8 });
          return tx.languageModelLearner(dls, tx.awdLstm, small);
        },
        inputs: texts,
        lrMax: 3e-2,
      },
    },
    samples: () => [
      new tx.RNNDropout(0.1),
      tx.whitespaceSplitter(),
      tx.intlSplitter({ locale: 'ja' }),
      tx.naturalSplitter('WordTokenizer'),
      tx.subwordTokenizer(JSON.parse(readFileSync(inPackages('text/test/fixtures/hub/bert/tokenizer.json'), 'utf8'))),
      tx.getLanguageModel(tx.awdQrnn, 20, { config: small.config }),
      tx.getLanguageModel(tx.transformer, 20, { config: { ...attending, ctxLen: 8 } }),
      tx.getLanguageModel(tx.transformerXl, 20, { config: { ...attending, memLen: 8 } }),
    ],
    stored: [
      {
        file: inPackages('text/test/fixtures/format-1/classifier.safetensors'),
        input: recorded.text,
        prediction: { probs: recorded.probs },
      },
    ],
  });

  const flats = range(64).map((index) => ({
    district: ['north', 'south', 'east'][index % 3],
    area: index % 9 ? 30 + index * 1.5 : null,
    let: index % 3 ? 'slowly' : 'quickly',
  }));

  describePlugin(tb.tabular, {
    core,
    packageJson: inPackages('tabular/package.json'),
    cases: {
      classifier: {
        learner: async () =>
          tb.tabularLearner(await tb.TabularDataLoaders.fromTable(flats, { yNames: 'let', bs: 8 }), { layers: [8] }),
        inputs: [flats[0], flats[1], { district: 'west', area: 55 }],
      },
    },
  });
});

/** A small, sound plugin with its package, but for the one fault that is named. */
function toyWith(fault, { version = 1 } = {}) {
  const has = (name) => fault === name;
  const identity = { name: 'onecycle-toy', version: '1.0.0' };
  const sizeKey = version === 1 ? 'by' : 'factor';

  const blockPart = {
    plugin: has('a part of another version') ? { ...identity, version: '0.9.0' } : identity,
    id: 'toyBlock',
    version,
    build({ [sizeKey]: factor }) {
      if (!has('an unchecked config')) core.check.number('The factor', factor);
      return toyBlock(has('a build that ignores its config') ? 1 : factor);
    },
    migrate: has('no migration') ? undefined : ({ by }) => ({ factor: has('a wrong migration') ? 2 * by : by }),
  };

  const toyBlock = (factor = 1) => ({
    name: 'toyBlock',
    recipe: core.recipeOf(blockPart, {
      [sizeKey]: factor,
      ...(has('a Map in a config') && { seen: new Map([['a', 1]]) }),
      ...(has('a path in a config') && { from: join(scratch, 'data.csv') }),
    }),
    setup({ train }) {
      const learnt = 1 / Math.max(...train.flat());
      if (has('a setup that changes its block')) factor = learnt;
      return toyBlock(learnt);
    },
    encode: (values, { training, random }) =>
      values.map(
        (value) => value * factor + 0.01 * Number(training) * (has('Math.random') ? Math.random() : random.uniform()),
      ),
    toArray: (values) => ({ data: Float32Array.from(values), shape: [2] }),
    show({ data }) {
      if (has('pixels above 1')) return { kind: 'image', pixels: { data: data.map((x) => 255 * x), shape: [1, 2, 1] } };
      if (has('a view of no known kind')) return { kind: 'table' };
      const first = has('positions that count from 1') ? 1 : 0;
      const nameOf = (at) => (has('fields that vary') ? `${data[at]}` : `x${at}`);
      const fields = range(2).map((at) => ({ name: nameOf(at), text: `${data[at]}`, positions: [first + at] }));
      return { kind: 'fields', fields };
    },
  });

  class Toy extends core.Module {
    layer = new core.Linear(2, 1);
    #hidden = has('a private layer') ? new core.Parameter([1], core.init.normal(0, 1)) : undefined;

    forward(x) {
      if (has('a kept tensor')) tf.keep(tf.zeros([1]));
      const y = this.layer.call(has('rows that see each other') ? tf.add(x, tf.mean(x, 0)) : x);
      if (has('no gradient')) return tf.add(tf.mul(y, 0), tf.tensor(y.dataSync(), y.shape));
      return this.#hidden ? tf.add(y, this.#hidden.value) : y;
    }

    dispose() {
      super.dispose();
      this.#hidden?.dispose();
    }

    get recipe() {
      return has('a model without a recipe') ? undefined : core.recipeOf(modelPart, {});
    }
  }
  const modelPart = { plugin: identity, id: 'Toy', version: 1, build: () => new Toy() };

  const plugin = {
    ...identity,
    contract: has('another contract') ? 2 : 1,
    blocks: [blockPart],
    models: has('an unlisted part') ? [] : [modelPart],
    parts: has('an untried part') ? [{ ...modelPart, id: 'Other' }] : [],
  };

  const folder = mkdtempSync(join(scratch, 'toy-'));
  const manifest = {
    ...identity,
    ...(has('a stale version') && { version: '1.1.0' }),
    type: 'module',
    exports: { import: has('no entry') ? './dist/index.js' : './index.js' },
    onecycle: has('no onecycle field') ? undefined : { plugin: has('a misnamed export') ? 'plugin' : 'toy' },
    [has('core as a dependency') ? 'dependencies' : 'peerDependencies']: { '@onecycle/core': '*' },
  };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  writeFileSync(join(folder, 'index.js'), `export const toy = { name: 'onecycle-toy', contract: 1 };`);

  const points = range(20).map((index) => [index % 4, index % 5]);
  async function learner() {
    const blocks = [toyBlock(), core.regressionBlock()];
    const dls = await core.dataBlock({ blocks, getY: ([a, b]) => a + b }).dataloaders(points, { bs: 8 });
    return new core.Learner(dls, new Toy(), { progress: false, wd: 0 });
  }
  const cases = { toy: { learner, inputs: points.slice(1, 4), block: toyBlock, lrMax: 0.1 } };
  return { plugin, learner, options: { core, packageJson: join(folder, 'package.json'), cases } };
}

/** What each failing check says, by its name. */
async function failuresOf({ plugin, options }, more = {}) {
  const failures = {};
  for (const { name, faults } of checksOf(plugin, { ...options, ...more })) {
    const found = await faults();
    if (found.length > 0) failures[name] = found.join('\n');
  }
  return failures;
}

describe('the suite', () => {
  test('passes a sound plugin', async () => {
    expect(await failuresOf(toyWith())).toEqual({});
  });

  test.each([
    ['a stale version', { identity: /onecycle-toy@1\.0\.0, but the package is onecycle-toy@1\.1\.0/ }],
    ['a part of another version', { identity: /onecycle-toy@0\.9\.0/ }],
    ['another contract', { contract: /needs plugin contract 2/, export: /needs plugin contract 2/ }],
    ['core as a dependency', { peer: /peerDependencies/ }],
    ['no onecycle field', { entry: /Add "onecycle"/ }],
    ['a misnamed export', { entry: /as "plugin", and it does not/ }],
    ['no entry', { entry: /Build it first/ }],
    ['an unlisted part', { listed: /"Toy" could be exported, but never loaded/, export: /"Toy"/ }],
    ['an untried part', { tried: /"Other"/ }],
    ['a model without a recipe', { export: /needs a recipe for the model/, tried: /"Toy"/ }],
    ['a Map in a config', { recipes: /config\.seen of "toyBlock" is Map/, damage: /config\.seen/ }],
    ['a build that ignores its config', { recipes: /use all of its config/, export: /after loadLearner/ }],
    ['an unchecked config', { damage: /"toyBlock" is built with nonsense as config\.by/ }],
    ['a setup that changes its block', { setup: /changes the toyBlock/ }],
    ['no gradient', { training: /went from/ }],
    ['Math.random', { seed: /layer\.weight/ }],
    ['a kept tensor', { leaks: /\d+ tensors outlive/ }],
    ['rows that see each other', { batch: /For \[ 1, 1 \] in a batch, prediction\.value is/ }],
    ['a private layer', { export: /#private/ }],
    ['a path in a config', { paths: /manifest\.input\.config\.from/, damage: /config\.from/ }],
    ['pixels above 1', { show: /from 0 to 1/ }],
    ['a view of no known kind', { show: /kind must be/ }],
    ['positions that count from 1', { show: /positions of this row are from 0 to 1/ }],
    ['fields that vary', { show: /from item to item/ }],
  ])('fails %s, and nothing that is sound', async (fault, expected) => {
    const messages = Object.entries(expected).map(([name, pattern]) => [name, expect.stringMatching(pattern)]);
    expect(await failuresOf(toyWith(fault))).toEqual(Object.fromEntries(messages));
  });

  test('holds a new version of a part to what the old one exported', async () => {
    using learn = await toyWith().learner();
    const file = join(scratch, 'version-1.safetensors');
    await learn.export(file);
    const stored = [{ file, input: [3, 4], prediction: await learn.predict([3, 4]) }];
    const failuresWith = (fault, more) => failuresOf(toyWith(fault, { version: 2 }), more);

    expect(await failuresWith(undefined, { stored })).toEqual({});
    for (const [fault, more, message] of [
      [undefined, {}, 'No file has version 1 of "toyBlock"'],
      ['no migration', { stored }, 'can no longer read'],
      ['a wrong migration', { stored }, 'has changed its answer'],
    ])
      expect(await failuresWith(fault, more)).toEqual({ stored: expect.stringContaining(message) });
  });

  test('refuses options that it would otherwise pass over', () => {
    const { plugin, options } = toyWith();
    const { toy } = options.cases;
    for (const [change, message] of [
      [{ core: undefined }, 'import * as core'],
      [{ fixtures: [] }, 'no option "fixtures"'],
      [{ skip: ['leak'] }, 'no check to skip "leak"'],
      [{ cases: {} }, 'needs a case'],
      [{ cases: { toy: { ...toy, inputs: [[1, 2]] } } }, 'two or more inputs'],
    ])
      expect(() => describePlugin(plugin, { ...options, ...change })).toThrow(message);
  });
});

test.each([
  ['a contract written as text', { contract: '1' }, 'Write the number, as in { contract: 1 }'],
  ['a block in place of its part', { blocks: [core.categoryBlock] }, 'lists a function, which is not a part'],
  ['a part without a version', { parts: [{ ...tb.tabular.blocks[0], version: undefined }] }, 'counts from 1'],
])('definePlugin names %s', (_, change, message) => {
  expect(() => core.definePlugin({ ...tb.tabular, ...change })).toThrow(message);
});
