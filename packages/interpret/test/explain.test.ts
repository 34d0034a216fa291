import {
  accuracy,
  AdaptiveAvgPool2d,
  AdaptiveConcatPool2d,
  AdaptiveMaxPool2d,
  Conv2d,
  Embedding,
  Flatten,
  fromPyTorch,
  Linear,
  loadLearner,
  loadWeights,
  Module,
  Random,
  randomStream,
  regressionBlock,
  ReLU,
  Sequential,
  tf,
  transformBlock,
} from '@onecycle/core';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { explain, permutationImportance, plotExplanation, plotImportance } from '../src/index.js';
import { argMax, closeTo, Echo, floats, learner, loadersOf, own, range, reference } from './helpers.js';

async function trained(dls, model, epochs, lrMax = 0.02) {
  const learn = learner(dls, model, { metrics: [accuracy] });
  expect((await learn.fitOneCycle(epochs, { lrMax })).at(-1).metrics.accuracy).toBeGreaterThan(0.95);
  return learn;
}

describe('an image', () => {
  const [SIDE, PATCH] = [28, 7];
  const CORNERS = [
    [1, 1],
    [1, 17],
    [17, 1],
    [17, 17],
  ];

  /** Noise, a red or green patch that decides the class, and a blue one in another corner that decides nothing. */
  function image(random, colour, corner) {
    const data = Float32Array.from({ length: SIDE * SIDE * 3 }, () => random.uniform(0, 0.3));
    const paint = ([top, left], channel) => {
      for (const row of range(PATCH))
        for (const column of range(PATCH)) data[((top + row) * SIDE + left + column) * 3 + channel] = 1;
    };
    paint(CORNERS[corner], colour);
    paint(CORNERS[(corner + 1 + random.integer(3)) % 4], 2);
    return { data, shape: [SIDE, SIDE, 3] };
  }

  const conv = (nIn, nOut) => new Sequential([new Conv2d(nIn, nOut, 3, { stride: 2, padding: 1 }), new ReLU()]);
  const MODELS = {
    'average pooling': [
      '1',
      () => [conv(3, 8), conv(8, 16), new AdaptiveAvgPool2d(), new Flatten(), new Linear(16, 2)],
    ],
    'concat pooling': [
      '1',
      () => [conv(3, 8), conv(8, 16), new AdaptiveConcatPool2d(), new Flatten(), new Linear(32, 2)],
    ],
    'a last map of 1×1': [
      undefined,
      () => [conv(3, 8), ...range(4).map((at) => conv(at ? 16 : 8, 16)), new Flatten(), new Linear(16, 2)],
    ],
    'no convolution': [undefined, () => [new Flatten(), new Linear(SIDE * SIDE * 3, 2)]],
  };

  test.each(Object.keys(MODELS))('is hottest on the patch that decides, in a model with %s', async (name) => {
    const random = new Random(1);
    const items = range(256).map((at) => ({
      x: image(random, at % 2, random.integer(4)),
      y: ['red', 'green'][at % 2],
    }));
    const [expectedLayer, layers] = MODELS[name];
    const learn = await trained(await loadersOf(items, { input: transformBlock() }), new Sequential(layers()), 6, 0.01);
    const position = randomStream('init').position;
    for (const [colour, target] of ['red', 'green'].entries()) {
      for (const corner of range(4)) {
        const explanation = await explain(learn, image(random, colour, corner));
        expect(explanation).toMatchObject({ kind: 'image', target, layer: expectedLayer });
        const { data, shape } = explanation.heat;
        const [row, column] = [Math.floor(argMax(data) / shape[1]), argMax(data) % shape[1]];
        // The corners' patches are the only ones in their quarters.
        expect(2 * Number(row >= shape[0] / 2) + Number(column >= shape[1] / 2)).toBe(corner);
      }
    }
    expect(randomStream('init').position).toBe(position);
  });

  test('that is tiny has no heat on its empty parts, and still has Grad-CAM at a layer that is named', async () => {
    const items = range(4).map((at) => ({ x: image(new Random(at), 0, 0), y: 'ab'[at % 2] }));
    const model = new Sequential(MODELS['a last map of 1×1'][1]());
    const learn = learner(await loadersOf(items, { input: transformBlock() }), model);
    const data = new Float32Array(SIDE * SIDE * 3).fill(0.5);
    for (const row of [12, 13, 14, 15]) data.fill(1, (row * SIDE + 12) * 3, (row * SIDE + 16) * 3);
    const dot = { data, shape: [SIDE, SIDE, 3] };
    const heats = await Promise.all([...'ab'].map(async (target) => (await explain(learn, dot, { target })).heat.data));
    const warm = range(49).filter((cell) => heats[0][cell] + heats[1][cell] > 0.05);
    expect(warm).toEqual([16, 17, 18, 23, 24, 25, 30, 31, 32]);
    expect(await explain(learn, dot, { layer: '2' })).toMatchObject({ layer: '2', heat: { shape: [4, 4] } });
  });

  test('that is larger has its last feature map of 4×4 or more taken', async () => {
    const x = { data: new Float32Array(36 * 36 * 3).fill(0.5), shape: [36, 36, 3] };
    const items = range(4).map((at) => ({ x, y: 'ab'[at % 2] }));
    const model = new Sequential([conv(3, 4), ...range(3).map(() => conv(4, 4)), new Flatten(), new Linear(36, 2)]);
    const learn = learner(await loadersOf(items, { input: transformBlock() }), model);
    expect(await explain(learn, x)).toMatchObject({ layer: '2', heat: { shape: [5, 5] } });
  });

  test("has PyTorch's Grad-CAM for each class, at a layer that can be named", async () => {
    const { image, weights, heats } = reference.gradCam;
    const model = new Sequential({
      conv: new Conv2d(3, 4, 3, { stride: 2, padding: 1 }),
      relu: new ReLU(),
      pool: new AdaptiveMaxPool2d(),
      flatten: new Flatten(),
      linear: new Linear(4, 3),
    });
    loadWeights(model, fromPyTorch(new Map(Object.entries(weights).map(([name, array]) => [name, floats(array)]))));
    const items = range(4).map((at) => ({ x: floats(image), y: 'abca'[at] }));
    const learn = learner(await loadersOf(items, { input: transformBlock() }), model);
    for (const parameter of model.parameters()) parameter.trainable = false;
    for (const [at, target] of [...'abc'].entries()) {
      const { heat, probability } = await explain(learn, floats(image), { target });
      expect({ ...heat, data: [...heat.data] }).toEqual({ shape: [5, 6], data: closeTo(heats[at].data) });
      expect(probability).toBeCloseTo((await learn.predict(floats(image))).probs[at], 5);
    }
    expect((await explain(learn, floats(image), { layer: 'conv' })).layer).toBe('conv');
    const fails = (options, message) => expect(explain(learn, floats(image), options)).rejects.toThrow(message);
    await fails({ layer: 'linear' }, /no layer "linear" that gives a feature map.*"relu", "conv"/);
    await fails({ target: 'd' }, /target must be one of "a", "b", "c", but is "d"/);
    await fails({ budget: 10 }, /budget is for an input of the kind text/);
  });
});

describe("a text, in a third party's block", () => {
  const WORDS = ['(pad)', '(hidden)', 'superb', 'awful', ...range(30).map((at) => `w${at}`)];
  const wordBlock = {
    name: 'wordBlock',
    encode: (text) => Int32Array.from(text.split(' '), (word) => WORDS.indexOf(word)),
    toArray: (data) => ({ data, shape: [data.length] }),
    show: ({ data }) => ({
      kind: 'text',
      blank: 1,
      words: Array.from(data, (id, at) => ({ text: WORDS[id], positions: [at] })),
    }),
  };

  class BagOfWords extends Module {
    embedding = new Embedding(WORDS.length, 8, { std: 0.01 });
    head = new Linear(8, 2);
    runs = 0;
    forward(x) {
      this.runs += x.shape[0];
      return this.head.call(tf.max(this.embedding.call(x), 1));
    }
  }

  const textOf = (random, length, word, place) =>
    range(length)
      .map((at) => (at === place ? word : WORDS[4 + random.integer(30)]))
      .join(' ');

  test('has its weight on the word that decides, also where the budget is far below its length', async () => {
    const random = new Random(1);
    const items = range(256).map((at) => ({
      x: textOf(random, 12, WORDS[2 + (at % 2)], random.integer(12)),
      y: ['pos', 'neg'][at % 2],
    }));
    const learn = await trained(await loadersOf(items, { input: wordBlock }), new BagOfWords(), 8);
    for (const [length, budget] of [
      [12, 12],
      [300, 40],
      [2000, 24],
    ]) {
      for (const [word, target] of [
        ['superb', 'pos'],
        ['awful', 'neg'],
      ]) {
        const place = random.integer(length);
        learn.model.runs = 0;
        const { words, ...answer } = await explain(learn, textOf(random, length, word, place), { budget, target });
        expect(answer).toMatchObject({ kind: 'text', target });
        expect(argMax(words.map(({ weight }) => weight))).toBe(place);
        expect(words.filter(({ weight }) => weight > words[place].weight / 2)).toHaveLength(1);
        // One more run is of the whole text.
        expect(learn.model.runs).toBeLessThanOrEqual(budget + 1);
      }
    }
    const against = await explain(learn, 'w1 awful w2', { target: 'pos' });
    expect(against.words[1].weight).toBeLessThan(-1);
    expect(plotExplanation(against).toText({ color: false })).toMatch(/Why pos[^]*awful/);
    await expect(permutationImportance(learn)).rejects.toThrow(/needs inputs with fields.*of the kind text/);
  });
});

describe('a row, in a block that has no show', () => {
  const input = { ...transformBlock(), setup: undefined, show: undefined };

  test('has its weight on the column that decides, in a learner and in its export', async () => {
    const random = new Random(1);
    const items = range(600)
      .map(() => range(6).map(() => random.normal()))
      .map((x) => ({ x, y: x[4] > 0 ? 'high' : 'low' }));
    const model = new Sequential([new Linear(6, 16), new ReLU(), new Linear(16, 2)]);
    const learn = await trained(await loadersOf(items, { input }), model, 8);

    const importances = await permutationImportance(learn);
    expect(importances[0].name).toBe('[4]');
    expect(importances[0].importance).toBeGreaterThan(20 * Math.abs(importances[1].importance));
    expect(await permutationImportance(learn)).toEqual(importances);
    expect(plotImportance(importances).toText({ color: false })).toMatch(/\[4\] .*█/);

    const folder = mkdtempSync(join(tmpdir(), 'onecycle-test-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    await learn.export(join(folder, 'model.safetensors'));
    for (const each of [learn, own(await loadLearner(join(folder, 'model.safetensors')))]) {
      const { fields, target } = await explain(each, [2, -2, 2, -2, -1, 2]);
      expect([target, argMax(fields.map(({ weight }) => weight))]).toEqual(['low', 4]);
    }
  });

  test('has, in a linear model, each coefficient times the distance from the background', async () => {
    const model = new Linear(2, 1);
    model.weight.write(floats({ data: [3, -2], shape: model.weight.shape }));
    model.bias.write(floats({ data: [1], shape: [1] }));
    const items = range(4).map((at) => ({ x: [at, at], y: at }));
    const learn = learner(await loadersOf(items, { input, target: regressionBlock() }), model);
    expect(
      await explain(learn, [5, 5], {
        background: [
          [0, 1],
          [2, 1],
        ],
      }),
    ).toEqual({
      kind: 'fields',
      target: '0',
      value: 6,
      fields: [
        { name: '[0]', text: '5', weight: 12 },
        { name: '[1]', text: '5', weight: -8 },
      ],
    });
  });
});

test('a NaN is refused where it leaves nothing to explain, and skipped among the rows to compare with', async () => {
  const items = [0, 1, 2, NaN].map((x) => ({ x: [x], y: 1 }));
  const learn = learner(await loadersOf(items, { input: transformBlock(), target: regressionBlock() }), new Echo());
  await expect(explain(learn, [NaN])).rejects.toThrow(/nothing to explain/);
  await expect(permutationImportance(learn)).rejects.toThrow(/loss is NaN before/);
  expect((await explain(learn, [5], { background: [[NaN], [1]] })).fields[0].weight).toBe(4);
});
