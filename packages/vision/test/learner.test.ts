import { accuracy, getWeights, loadLearner, Random, setSeed, tf } from '@onecycle/core';
import { writeSafetensors } from '@onecycle/hub';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import {
  augTransforms,
  cnnLearner,
  Image,
  ImageDataLoaders,
  imagenetStats,
  normalize,
  randomResizedCrop,
  resize,
  resnet18,
  vision,
  visionLearner,
} from '../src/index.js';
import { folderWith, patternArray, plain, range } from './helpers.js';
import { needWeights } from './hub-weights.js';

const quiet = { metrics: [accuracy], progress: false };

/** Stripes that run across or down, in many colours and sizes. */
async function stripes(count) {
  const random = new Random(1);
  const files = {};
  for (const index of range(count)) {
    const [label, height, width, period] = [
      index % 2 ? 'across' : 'down',
      40 + random.integer(20),
      40 + random.integer(20),
      4 + random.integer(4),
    ];
    const colours = range(6).map((value) => random.integer(100) + (value < 3 ? 0 : 155));
    const pixels = Uint8Array.from(range(height * width * 3), (at) => {
      const position = label === 'across' ? Math.floor(at / 3 / width) : Math.floor(at / 3) % width;
      return colours[(Math.floor(position / period) % 2) * 3 + (at % 3)];
    });
    files[`${label}/${index}.png`] = await sharp(pixels, { raw: { height, width, channels: 3 } })
      .png()
      .toBuffer();
  }
  return folderWith(files);
}

function inNewProcess(script, ...args) {
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  return execFileSync(process.execPath, ['--input-type=module', '-e', script, ...args], { cwd, encoding: 'utf8' });
}

test(
  'a pretrained ResNet fine-tunes, with its body frozen at first and no tensor left over',
  { timeout: 600_000 },
  async (context) => {
    await needWeights(context, resnet18);
    setSeed(1);
    const dls = await ImageDataLoaders.fromFolder(await stripes(100), {
      itemTfms: [resize(48)],
      batchTfms: augTransforms(),
      bs: 16,
    });
    const before = tf.memory().numTensors;
    {
      using learn = await cnnLearner(dls, resnet18, quiet);
      expect(await learn.summary()).toMatchObject({ totalParams: 11_704_896, trainableParams: 537_984 });
      const results = await learn.fineTune(2, { baseLr: 5e-3 });
      expect([results.length, results.at(-1).metrics.accuracy]).toEqual([3, 1]);
    }
    expect(tf.memory().numTensors).toBe(before);
  },
);

test('an export predicts in a new process as the learner did, and remembers all of its preprocessing', async () => {
  setSeed(1);
  const folder = await stripes(10);
  const options = {
    itemTfms: [resize(48, { method: 'pad' }), randomResizedCrop(40)],
    batchTfms: [...augTransforms({ size: 32, minScale: 0.8 }), normalize()],
  };
  const dls = await ImageDataLoaders.fromFolder(folder, { ...options, background: [255, 0, 0], bs: 4 });
  using learn = await visionLearner(dls, resnet18, { ...quiet, pretrained: false });
  await learn.fit(1, { lr: 1e-5 });
  const file = join(folder, 'model.safetensors');
  await learn.export(file);

  const odd = folderWith({
    'clear.png': await plain([0, 0, 0, 0]).png().toBuffer(),
    'red.png': await plain([255, 0, 0]).png().toBuffer(),
  });
  const paths = [dls.items.valid[0], join(odd, 'clear.png'), join(odd, 'red.png')];
  const script = `
    import { loadLearner } from '@onecycle/core';
    import { vision } from '@onecycle/vision';
    const [file, ...paths] = process.argv.slice(1);
    const model = await loadLearner(file, { plugins: [vision] });
    console.log(JSON.stringify(await Promise.all(paths.map((path) => model.predict(path)))));`;
  const [photo, clear, red] = JSON.parse(inNewProcess(script, file, ...paths));
  const expected = await learn.predict(readFileSync(paths[0]));
  expect(photo).toEqual(JSON.parse(JSON.stringify(expected)));
  expect(clear).toEqual(red);
  expect(clear).not.toEqual(photo);
  expect([...(await learn.getPreds()).preds.data.subarray(0, 2)]).toEqual(
    [...expected.probs].map((prob) => expect.closeTo(prob, 5)),
  );

  expect(readFileSync(file).includes(folder)).toBe(false);
  await expect(loadLearner(file)).rejects.toThrow('npm install @onecycle/vision');
  using model = await loadLearner(file, { plugins: [vision] });
  await expect(model.predict(Buffer.from('no image'))).rejects.toMatchObject({ code: 'BAD_FILE' });
  await expect(model.predict(undefined)).rejects.toThrow(/An image is a path/);
});

test(
  'on a grey picture, pretrained features are alike for grey, RGB and RGBA input',
  { timeout: 600_000 },
  async (context) => {
    await needWeights(context, resnet18);
    const folder = await stripes(6);
    const { data } = patternArray(64, 64);
    const grey = await sharp(
      Uint8Array.from(range(64 * 64), (at) => 255 * data[3 * at]),
      { raw: { height: 64, width: 64, channels: 1 } },
    )
      .png()
      .toBuffer();
    const features = {};
    for (const color of ['rgb', 'grey', 'rgba']) {
      using learn = await visionLearner(
        await ImageDataLoaders.fromFolder(folder, { color, itemTfms: [resize(64)], bs: 2 }),
        resnet18,
        quiet,
      );
      learn.model
        .namedModules()
        .get('body')
        .onForward(({ output }) => void (features[color] = [...output.dataSync()]));
      await learn.predict(await Image.open(grey, { color }));
    }
    const dot = (a, b) => a.reduce((sum, value, index) => sum + value * b[index], 0);
    const likeness = (other) =>
      dot(features.rgb, other) / Math.sqrt(dot(features.rgb, features.rgb) * dot(other, other));
    expect(likeness(features.rgba)).toBeCloseTo(1, 5);
    // Grey has one mean for all three colours, so it cannot be the same.
    expect(likeness(features.grey)).toBeGreaterThan(0.8);
  },
);

test('weights load from a local file, and inputs are normalized exactly once', async () => {
  const folder = await stripes(6);
  const load = (batchTfms) => ImageDataLoaders.fromFolder(folder, { itemTfms: [resize(32)], batchTfms, bs: 2 });
  const weights = join(folder, 'resnet.safetensors');
  const inPyTorchForm = ([name, { shape }]) => {
    const stored = shape.length === 4 ? [shape[3], shape[2], shape[0], shape[1]] : shape;
    const data = new Float32Array(shape.reduce((size, length) => size * length)).fill(0.5);
    return [name.replace(/[A-Z]/, (letter) => `_${letter.toLowerCase()}`), { dtype: 'float32', shape: stored, data }];
  };
  const tensors = new Map([...resnet18.body(3).namedState()].map(inPyTorchForm));
  await writeSafetensors(weights, { tensors });
  const partsOf = async (dls, options) => {
    using learn = await visionLearner(dls, resnet18, { weights, ...options });
    expect(getWeights(learn.model).get('body.layer4.1.bn2.runningMean').data[0]).toBe(0.5);
    return [...learn.model.namedModules().keys()].filter((name) => /^\w+$/.test(name));
  };
  expect(await partsOf(await load([]))).toEqual(['normalize', 'body', 'head']);
  expect(await partsOf(await load([normalize(imagenetStats)]))).toEqual(['body', 'head']);
  expect(await partsOf(await load([]), { normalize: false })).toEqual(['body', 'head']);

  tensors.delete('bn1.bias');
  await writeSafetensors(weights, { tensors });
  await expect(visionLearner(await load([]), resnet18, { weights })).rejects.toThrow(
    /resnet\.safetensors do not fit[^]*"bn1\.bias"/,
  );
  await expect(visionLearner(await load([]), 'resnet18')).rejects.toThrow(/not an architecture/);
});

test('importing the plugin loads neither sharp nor an engine', () => {
  const script = `await import('@onecycle/vision'); console.log(process.report.getReport().sharedObjects.filter((path) => path.endsWith('.node')).length);`;
  expect(inNewProcess(script).trim()).toBe('0');
});
