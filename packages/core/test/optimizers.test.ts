import { beforeAll, expect, test } from 'vitest';
import * as oc from '../src/index.js';
import { expectClose, floats, range, reference, tensorCount } from './helpers.js';

beforeAll(() => oc.ready());
const parameters = (count) => range(count).map(() => new oc.Parameter([1], oc.init.constant(1)));

const build = (name, parameters, options) =>
  name === 'lookahead'
    ? oc.lookahead(oc.sgd(parameters, { lr: 0.1, mom: 0.9 }), options)
    : oc[name](parameters, options);

test.each([...reference('optimizers'), ...reference('more-optimizers')])(
  "$name $options takes fastai's steps, and frees its state",
  ({ name, options, start, grads, path }) => {
    const before = tensorCount();
    {
      using parameter = new oc.Parameter(start.shape, () => floats(start).data);
      using opt = build(name, [parameter], options);
      grads.forEach((grad, step) => {
        oc.tidy(() => opt.step(new Map([[parameter, oc.toTensor(floats(grad))]])));
        expectClose(parameter.read().data, path[step].data, 1e-6, `step ${step}`);
      });
    }
    expect(tensorCount()).toBe(before);
  },
);

test('slices and lists give each group its own value', () => {
  const opt = oc.adam(parameters(3).map((parameter) => [parameter]));
  const rates = (lr) => (opt.setHypers({ lr }), opt.hypers.map((group) => group.lr));
  expectClose(rates(oc.slice(1e-4, 1e-2)), [1e-4, 1e-3, 1e-2], 1e-15);
  expectClose(rates(oc.slice(1e-2)), [1e-3, 1e-3, 1e-2], 1e-15);
  expect(rates([1, 2, 3])).toEqual([1, 2, 3]);
  expect(() => rates([1, 2])).toThrow(/2 values for 3 parameter groups/);
  expect(() => rates(NaN)).toThrow(/lr must be a number/);
  expect(() => opt.setHypers({ momentum: 1 })).toThrow(/no hyper-parameter "momentum"/);
  expect(oc.sgd(parameters(1), { lr: oc.slice(1, 2) }).hypers[0].lr).toBe(2);
});

test('an optimizer is composed of steps, which may keep statistics', () => {
  const signOfSum = (update) => {
    update.stats.sum = oc.tf.add(update.stats.sum ?? 0, update.grad);
    update.grad = oc.tf.sign(update.stats.sum);
  };
  using parameter = parameters(1)[0];
  using opt = new oc.Optimizer([parameter], [signOfSum, oc.optimizerSteps.descend], { lr: 0.25 });
  for (const grad of [5, -1, -1, -9]) oc.tidy(() => opt.step(new Map([[parameter, oc.tf.tensor([grad])]])));
  expect(parameter.read().data[0]).toBe(0.5);
  expect(opt.stateOf(parameter).step).toBe(4);
});

test('a parameter in two groups is refused', () => {
  const [shared] = parameters(1);
  expect(() => oc.sgd([[shared], [shared]])).toThrow(/listed twice/);
});

test('schedules run from their start to their end, phase by phase', () => {
  expect([0, 0.5, 1].map(oc.schedLin(2, 4))).toEqual([2, 3, 4]);
  expectClose([0, 0.5, 1].map(oc.schedExp(1, 100)), [1, 10, 100], 1e-12);
  expectClose([0, 0.125, 0.25, 0.625, 1].map(oc.combinedCos(0.25, 0, 8, 4)), [0, 4, 8, 6, 4], 1e-12);
  expectClose([0, 1].map(oc.combinedCos(0, 0, 8, 4)), [8, 4], 1e-12);
  expectClose([0, 1].map(oc.combinedCos(1, 0, 8, 4)), [0, 8], 1e-12);
  expect(() => oc.combineScheds([0.5, 0.2], [oc.schedLin(0, 1), oc.schedLin(0, 1)])).toThrow(/adding up to 1/);
});
