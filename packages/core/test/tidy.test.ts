import { beforeAll, expect, test } from 'vitest';
import * as oc from '../src/index.js';
import { tensorCount } from './helpers.js';

beforeAll(() => oc.ready());

test('it keeps the tensors in arrays, maps and objects that it returns, and frees the rest', () => {
  const before = tensorCount();
  const make = (value) => oc.tf.add(oc.tf.scalar(value), 1);
  const { list, map } = oc.tidy(() => {
    const result = { list: [make(1)], map: new Map([['key', make(2)]]), numbers: make(3).dataSync() };
    return Object.assign(result, { itself: result });
  });
  const kept = [list[0], map.get('key')];
  expect([tensorCount() - before, ...kept.map((tensor) => tensor.dataSync()[0])]).toEqual([2, 2, 3]);
  oc.tf.dispose(kept);
});

test('it refuses an async function', () => {
  expect(() => oc.tidy(async () => {})).toThrow(/cannot take an async function/);
});
