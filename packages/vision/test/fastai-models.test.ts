import { crossEntropyLoss, dataBlock, indexSplitter, lossAndGrads, tf, tidy, toTensor } from '@onecycle/core';
import { writeSafetensors } from '@onecycle/hub';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { expect, test } from 'vitest';
import * as vision from '../src/index.js';
import { folderWith, largestDifference, patternArray, range, reference } from './helpers.js';
import { smallArch } from './small-arch.js';

const EVERY = 11;
const countOf = (shape) => shape.reduce((size, length) => size * length, 1);
const sizeOf = (group) => group.reduce((sum, { shape }) => sum + countOf(shape), 0);

/** A state dict with fastai's names and shapes; the script that records the reference values has the same formula. */
function madeUpWeights(shapes) {
  const entries = Object.entries(shapes).map(([name, shape]) => {
    const [data, seed] = [new Float32Array(countOf(shape)), crc32(name)];
    const isScale = /(weight|running_var)$/.test(name);
    const [middle, reach] =
      shape.length > 1 ? [0, Math.sqrt(4 / countOf(shape.slice(1)))] : isScale ? [1, 0.3] : [0, 0.1];
    for (let index = 0; index < data.length; index++) {
      let bits = Math.imul(index + seed, 0x9e3779b1);
      bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
      data[index] = middle + reach * (((bits ^ (bits >>> 13)) >>> 0) / 2 ** 31 - 1);
    }
    return [name, { dtype: 'float32', data, shape }];
  });
  return new Map(entries);
}

const batchOf = (size) => tf.expandDims(toTensor(patternArray(...size)));

function expectOutputs(run, results) {
  for (const { size, shape, sample } of results) {
    const output = tidy(() => {
      const tensor = run(batchOf(size));
      return { shape: tensor.shape, sample: tensor.dataSync().filter((_, at) => at % EVERY === 0) };
    });
    expect(output.shape).toEqual(shape);
    expect(Math.max(...sample) - Math.min(...sample)).toBeGreaterThan(0.1);
    expect(largestDifference(output.sample, sample)).toBeLessThan(1e-3);
  }
}

test.each(reference('xresnets'))(
  "$name gives fastai's logits within 1e-3, at odd sizes too, and has its groups",
  { timeout: 120_000 },
  async ({ name, shapes, results, groupSizes }) => {
    const weights = join(folderWith(), 'weights.safetensors');
    await writeSafetensors(weights, { tensors: madeUpWeights(shapes) });
    const arch = vision[name];
    using model = await vision.imagenetModel(arch, { weights });
    const [, body, head] = model.layers;
    expectOutputs((x) => head.call(body.call(x)), results);
    expect([...arch.split(body), vision.createHead(arch.nFeatures, 37).parameters()].map(sizeOf)).toEqual(groupSizes);
  },
);

const loaders = () =>
  dataBlock({
    blocks: [vision.imageBlock(), vision.maskBlock({ codes: range(3) })],
    getX: () => vision.Image.fromArray(patternArray(8, 8)),
    getY: () => ({ data: new Uint8Array(64), shape: [8, 8] }),
    splitter: indexSplitter([]),
  }).dataloaders(range(2), { bs: 2 });

test.each(reference('unets'))(
  "a U-Net on $name with $options gives fastai's outputs within 1e-3, at odd sizes too",
  { timeout: 120_000 },
  async ({ name, stride, options, shapes, results, groupSizes, loss, firstGradient }) => {
    const arch = vision[name] ?? smallArch(stride);
    using learn = await vision.unetLearner(await loaders(), arch, { pretrained: false, ...options });
    vision.loadFastaiUnet(learn.model.eval(), madeUpWeights(shapes));
    expectOutputs((x) => learn.model.call(x), results);
    if (groupSizes) return expect(learn.opt.groups.map(sizeOf)).toEqual(groupSizes);

    // Every skip connection leads back to the first layer.
    const [first] = learn.model.train().parameters();
    tidy(() => {
      const classes = tf.tensor(
        range(21 * 13).map((pixel) => pixel % 3),
        [1, 21, 13],
        'int32',
      );
      const ours = lossAndGrads([first], () => crossEntropyLoss()(learn.model.call(batchOf([21, 13])), classes));
      expect(ours.loss.dataSync()[0]).toBeCloseTo(loss, 4);
      expect(largestDifference(ours.grads.get(first).dataSync(), firstGradient.data)).toBeLessThan(1e-5);
    });
  },
);

test('weights that do not exist, or do not fit, are refused', async () => {
  const dls = await loaders();
  await expect(vision.unetLearner(dls, vision.xresnet18)).rejects.toThrow(
    'xresnet18 has no pretrained weights. Pass { pretrained: false }, or a file of your own as weights.',
  );
  using learn = await vision.unetLearner(dls, smallArch(1), { pretrained: false, lastCross: false });
  const { shapes } = reference('unets').find(({ name }) => name === 'small');
  expect(() => vision.loadFastaiUnet(learn.model, madeUpWeights(shapes))).toThrow(/do not fit this model/);
});
