import { getWeights, tf, tidy, toTensor } from '@onecycle/core';
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import * as vision from '../src/index.js';
import { withInputChannels } from '../src/models/pretrained.js';
import { largestDifference, patternArray, reference } from './helpers.js';
import { needWeights } from './hub-weights.js';

test.for(reference('logits'))(
  "$name at $height×$width gives timm's logits within 1e-3",
  { timeout: 600_000 },
  async ({ name, height, width, logits }, context) => {
    await needWeights(context, vision[name]);
    using model = await vision.imagenetModel(vision[name]);
    const actual = tidy(() => model.call(tf.expandDims(toTensor(patternArray(height, width)))).dataSync());
    expect(largestDifference(actual, logits)).toBeLessThan(1e-3);
  },
);

test.each(reference('architectures'))(
  "$name has the weights of timm's, and fastai's parameter groups",
  ({ name, repo, namesAndShapes, groupSizes }) => {
    const arch = vision[name];
    const body = arch.body(3);
    const snakeCased = (key) => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    const lines = [...body.namedState()].map(
      ([key, { shape }]) => `${snakeCased(key)} [${shape.toSorted((a, b) => a - b).join(', ')}]`,
    );
    expect(createHash('sha256').update(lines.sort().join('\n')).digest('hex')).toBe(namesAndShapes);
    expect(arch.pretrained.repo).toBe(repo);
    const sizeOf = (group) => group.reduce((sum, { shape }) => sum + shape.reduce((size, length) => size * length), 0);
    expect([...arch.split(body), vision.createHead(arch.nFeatures, 37).parameters()].map(sizeOf)).toEqual(groupSizes);
  },
);

test.each([1, 2, 5])("a first layer for %i channels is adapted as fastai's is", (nIn) => {
  const { filter, adapted } = reference('first-layers');
  const { data, shape } = withInputChannels({ ...filter, data: Float32Array.from(filter.data) }, nIn);
  expect({ data: [...data], shape }).toEqual(adapted[nIn]);
});

test('the head follows its options', () => {
  const layersOf = (head) =>
    [...head.namedModules().values()]
      .filter((layer) => !layer.layers)
      .map((layer) => layer.constructor.name + (layer.p ?? ''))
      .join(' ');
  expect(layersOf(vision.createHead(8, 2))).toBe(
    'AdaptiveConcatPool2d Flatten BatchNorm Dropout0.25 Linear ReLU BatchNorm Dropout0.5 Linear',
  );
  const head = vision.createHead(8, 2, {
    linFtrs: [],
    ps: 0,
    concatPool: false,
    firstBn: false,
    bnFinal: true,
    yRange: [0, 5],
  });
  expect(layersOf(head)).toBe('AdaptiveAvgPool2d Flatten Linear BatchNorm SigmoidRange');
  expect(getWeights(head).get('2.linear.bias').data).toEqual(new Float32Array(2));
  expect(() => vision.createHead(8, 2, { ps: [0.1] })).toThrow(/length of ps/);
});
