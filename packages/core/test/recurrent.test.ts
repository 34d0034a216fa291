import { describe, expect, it } from 'vitest';
import * as oc from '../src/index.js';
import { expectClose, range, tensorCount } from './helpers.js';

await oc.ready();

/** Steps `from` to `to` of some fixed sequences. */
const steps = (from, to, rows = 1) =>
  oc.tf.tensor(range(rows).map((row) => range(to - from).map((at) => [Math.sin(from + at + row), 0.5])));
const run = (layer, ...span) => oc.tidy(() => [...layer.call(steps(...span)).dataSync()]);
const stateful = (options = {}) => new oc.LSTM(2, 3, { stateful: true, ...options });

describe('LSTM', () => {
  it('computes the gates in the order input, forget, cell, output', () => {
    const layer = new oc.LSTM(1, 1);
    const [ih, hh] = [
      [0.1, 0.2, 0.3, 0.4],
      [-0.5, 0.6, 0.7, -0.8],
    ];
    layer.weightIh.write({ data: Float32Array.from(ih), shape: [4, 1] });
    layer.weightHh.write({ data: Float32Array.from(hh), shape: [4, 1] });
    layer.biasIh.initialize(oc.init.constant(0.25));
    layer.biasHh.initialize(oc.init.constant(0.5));

    const sigmoid = (x) => 1 / (1 + Math.exp(-x));
    let [h, c] = [0, 0];
    const expected = [1, -2].map((x) => {
      const [input, forget, cell, output] = range(4).map((gate) => ih[gate] * x + hh[gate] * h + 0.75);
      c = sigmoid(forget) * c + sigmoid(input) * Math.tanh(cell);
      return (h = sigmoid(output) * Math.tanh(c));
    });
    expectClose(
      oc.tidy(() => layer.call(oc.tf.tensor([[[1], [-2]]])).dataSync()),
      expected,
      1e-5,
    );
  });

  it('goes on from the last call if stateful, until reset', () => {
    const layer = stateful();
    const model = new oc.Sequential([layer]);
    const whole = run(model, 0, 4);
    model.reset();
    expectClose([...run(model, 0, 1), ...run(model, 1, 4)], whole, 1e-6);
    expect([...oc.getWeights(layer).keys()]).toEqual(['weightIh', 'weightHh', 'biasIh', 'biasHh']);
  });

  it('starts new rows from zero, and keeps the first when there are fewer', () => {
    const layer = stateful();
    const whole = run(layer, 0, 3);
    layer.reset();
    const fresh = run(layer, 1, 2, 2).slice(3);
    layer.reset();
    run(layer, 0, 1);
    expectClose(run(layer, 1, 2, 2), [...whole.slice(3, 6), ...fresh], 1e-6);
    expectClose(run(layer, 2, 3), whole.slice(6), 1e-6);
  });
});

describe('inIsolation', () => {
  it('neither sees nor disturbs the carried state, even if it throws', () => {
    const layer = stateful();
    const whole = run(layer, 0, 4);
    layer.reset();
    run(layer, 0, 2);
    const before = tensorCount();
    expectClose(
      oc.inIsolation(layer, () => run(layer, 0, 4)),
      whole,
      1e-6,
    );
    expect(() => oc.inIsolation(layer, () => expect.fail('midway'))).toThrow('midway');
    expect([tensorCount(), layer.training]).toEqual([before, true]);
    expectClose(run(layer, 2, 4), whole.slice(6), 1e-6);
  });
});

describe('clipGradients', () => {
  const clipped = (maxNorm) =>
    oc.tidy(() => {
      const grads = new Map(
        [3, -4].map((value) => [new oc.Parameter([1], oc.init.constant(0)), oc.tf.tensor([value])]),
      );
      return [...oc.clipGradients(grads, maxNorm).values()].map((grad) => grad.dataSync()[0]);
    });

  it('scales all by their joint norm, and never up', () => {
    expectClose(clipped(1), [0.6, -0.8], 1e-6);
    expect(clipped(10)).toEqual([3, -4]);
  });
});

describe('perplexity', () => {
  it('is the geometric mean of the inverse chances, across batches', () => {
    const epoch = oc.perplexity.start();
    const add = (...chances) =>
      oc.tidy(() => {
        const logits = oc.tf.log(oc.tf.tensor([chances.map((chance) => [chance, 1 - chance])]));
        epoch.add(logits, oc.tf.zeros([1, chances.length], 'int32'));
      });
    add(1 / 2, 1 / 2);
    add(1 / 16, 1 / 4);
    expect(epoch.value()).toBeCloseTo(4, 4);
  });
});
