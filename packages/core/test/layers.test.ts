import { beforeAll, expect, test } from 'vitest';
import * as oc from '../src/index.js';
import { expectClose, floats, reference, tensorCount } from './helpers.js';

const { tf } = oc;
beforeAll(() => oc.ready());

class Tied extends oc.Module {
  first = new oc.Linear(2, 2);
  blocks = [new oc.BatchNorm(2), this.first];
  scale = new oc.Parameter([1], oc.init.constant(2));

  forward(x) {
    return tf.mul(
      this.blocks.reduce((value, block) => block.call(value), this.first.call(x)),
      this.scale.value,
    );
  }
}

test.each([
  ['LayerNorm', [6]],
  ['GELU', []],
  ['Sigmoid', []],
  ['LogSoftmax', []],
  ['SigmoidRange', [-1, 4]],
])("%s gives PyTorch's output", (name, args) => {
  const { x, outputs } = reference('layers');
  using layer = new oc[name](...args);
  oc.tidy(() => expectClose(layer.call(oc.toTensor(floats(x))).dataSync(), outputs[name].data, 1e-6));
});

test.each([
  [new oc.Conv2d(4, 6, [3, 1], { stride: [2, 1], padding: [1, 0], groups: 2 }), [2, 4, 5, 6]],
  [new oc.MaxPool2d(2), [2, 3, 2, 4]],
  [new oc.AvgPool2d(3, { stride: 1, padding: 1 }), [2, 7, 5, 4]],
  [new oc.AdaptiveAvgPool2d([3, 2]), [2, 3, 2, 4]],
  [new oc.AdaptiveMaxPool2d(), [2, 1, 1, 4]],
  [new oc.AdaptiveConcatPool2d(2), [2, 2, 2, 8]],
  [new oc.Flatten(), [2, 140]],
])('layer %# has its output shape, and so has the one built from its recipe', (layer, shape) => {
  const { part, config } = layer.recipe;
  for (const module of [layer, part.build(JSON.parse(JSON.stringify(config)), [])]) {
    expect(module.constructor).toBe(layer.constructor);
    expect(oc.tidy(() => module.call(tf.ones([2, 7, 5, 4])).shape)).toEqual(shape);
    module.dispose();
  }
});

test('fields and arrays name the parameters, and a shared one is listed once', () => {
  const model = new Tied();
  expect([...model.namedParameters().keys()]).toEqual([
    'scale',
    'first.weight',
    'first.bias',
    'blocks.0.weight',
    'blocks.0.bias',
  ]);
  expect([...oc.getWeights(model).keys()].slice(-2)).toEqual(['blocks.0.runningMean', 'blocks.0.runningVar']);
});

test('layers in nested arrays, objects and maps are found', () => {
  const model = Object.assign(new oc.ReLU(), {
    grid: [[new oc.Dropout()]],
    heads: { left: new oc.Dropout() },
    byName: new Map([['key', new oc.Dropout()]]),
  });
  model.heads.itself = model.heads;
  expect([...model.namedModules().keys()]).toEqual(['', 'grid.0.0', 'heads.left', 'byName.key']);
});

test('strict loading names what is missing, extra and misshapen, and changes nothing', () => {
  const model = new Tied();
  const before = oc.getWeights(model);
  const weights = oc.getWeights(new Tied());
  weights.delete('scale');
  weights.set('other', { data: new Float32Array(1), shape: [1] });
  expect(() => oc.loadWeights(model, weights, { source: 'w.bin' })).toThrow(
    /w\.bin[^]*missing: "scale"[^]*not in the model: "other"/,
  );
  const misshapen = new Map(weights).set('first.bias', { data: new Float32Array(3), shape: [3] });
  expect(() => oc.loadWeights(model, misshapen, { strict: false })).toThrow(
    '"first.bias" is [3], but the model has [2]',
  );
  expect(oc.getWeights(model)).toEqual(before);

  expect(oc.loadWeights(model, weights, { strict: false })).toEqual({ missing: ['scale'], extra: ['other'] });
  expect(model.first.weight.read()).toEqual(weights.get('first.weight'));
});

test('dropout and batch norm follow the mode', () => {
  using model = new oc.Sequential([new oc.BatchNorm(1), new oc.Dropout(0.25)]);
  oc.tidy(() => {
    const x = tf.reshape(tf.range(0, 4000), [-1, 1]);
    const [first, second] = [model.call(x).dataSync(), model.call(x).dataSync()];
    expect(first.filter((value) => value === 0).length / 4000).toBeCloseTo(0.25, 1);
    expect(second).not.toEqual(first);

    const statistics = oc.getWeights(model.eval());
    expect(model.call(x).dataSync()).toEqual(model.call(x).dataSync());
    expect(oc.getWeights(model)).toEqual(statistics);
    expect(() => model.train().call(tf.ones([1, 1]))).toThrow(/batch of one/);
  });
});

test('a forward hook sees and replaces the output until it is disposed', () => {
  const layer = new oc.ReLU();
  oc.tidy(() => {
    const run = () => [...layer.call(tf.tensor([-1, 2])).dataSync()];
    {
      using hook = layer.onForward(({ inputs, output }) => tf.add(inputs[0], output));
      expect([hook.dispose, run()]).toEqual([expect.any(Function), [-1, 4]]);
    }
    expect(run()).toEqual([0, 2]);
  });
});

test('a model holds no tensor before its use or after its disposal, and says when it is disposed', () => {
  const before = tensorCount();
  const model = new Tied();
  expect(tensorCount()).toBe(before);
  oc.tidy(() => void model.call(tf.ones([3, 2])));
  expect(tensorCount()).toBe(before + 7);
  model.dispose();
  expect(tensorCount()).toBe(before);
  expect(() => oc.tidy(() => model.call(tf.ones([3, 2])))).toThrow(/disposed/);
});

test('initial weights follow the seed, and have the spread asked for', () => {
  const draw = (seed) => (oc.setSeed(seed), new oc.Parameter([20000], oc.init.kaimingNormal(50)).read().data);
  expect(draw(1)).toEqual(draw(1));
  expect(draw(1)).not.toEqual(draw(2));
  expect(Math.sqrt(draw(3).reduce((sum, value) => sum + value ** 2, 0) / 20000)).toBeCloseTo(0.2, 2);
  expect(Math.max(...new oc.Linear(100, 100).weight.read().data.map(Math.abs))).toBeCloseTo(0.1, 3);
});

test.each([
  [() => new oc.Linear(0, 2), /nIn of Linear must be a whole number from 1 up, but is 0/],
  [() => new oc.Conv2d(3, 4, 3, { groups: 2 }), /must divide both 3 and 4/],
  [() => new oc.Conv2d(3, 4, 3, { strides: 2 }), /no option "strides"/],
  [() => new oc.LinBnDrop(3, 4, { lin_first: true }), /Write linFirst/],
  [() => new oc.Dropout(1), /below 1/],
  [() => new oc.Sequential(new oc.ReLU()), /one array/],
  [() => new oc.Sequential([oc.ReLU]), /Make each with new/],
])('bad layer option %# is named', (make, message) => expect(make).toThrow(message));

test('an embedding looks up rows, starts small, and gives its padding row no gradient', () => {
  using layer = new oc.Embedding(3, 500, { padIndex: 1 });
  expect(Math.max(...layer.weight.read().data.map(Math.abs))).toBeLessThan(0.02);
  oc.tidy(() => {
    expect(layer.call(tf.tensor([[2]])).dataSync()).toEqual(layer.weight.read().data.subarray(1000));
    const { grads } = oc.lossAndGrads(layer, () => tf.sum(layer.call(tf.tensor([0, 1, 0, 2]))));
    expect([...tf.mean(grads.get(layer.weight), 1).dataSync()]).toEqual([2, 0, 1]);
  });
});
