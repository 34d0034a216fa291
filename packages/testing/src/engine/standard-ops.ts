/** The forward values of the tfjs ops that layers, losses, metrics, optimizers and transforms are written in. */
import * as tf from '@tensorflow/tfjs-core';
import { describe, it } from 'vitest';
import { makeTensor, random } from './noise.js';
import { type Computation, expectPlainResults } from './plain-comparison.js';

type Maker = (shape: number[], seed?: number) => tf.Tensor;

const floats: Maker = (shape, seed = 0) => makeTensor({ shape, scale: 4 }, seed);
const integers: Maker = (shape, seed = 0) => makeTensor({ shape, scale: 4, whole: true, dtype: 'int32' }, seed);
const booleans: Maker = (shape, seed = 0) => tf.greater(random(shape, seed), 0);

function check(name: string, compute: Computation): void {
  it(name, () => expectPlainResults(compute));
}

export function describeStandardOps(): void {
  describe("tfjs's ops on float32", describeFloatMath);
  for (const [dtype, make] of Object.entries({ float32: floats, int32: integers })) {
    describe(`tfjs's arithmetic on ${dtype}`, () => describeArithmetic(make));
  }
  for (const [dtype, make] of Object.entries({ float32: floats, int32: integers, bool: booleans })) {
    describe(`tfjs's moves of ${dtype}`, () => describeMoves(make));
  }
  describe("tfjs's ops on bool and on mixed types", describeLogic);
}

// prettier-ignore
function describeFloatMath(): void {
  const anywhere = ['exp', 'erf', 'tanh', 'sigmoid', 'softplus', 'softmax', 'logSoftmax', 'floor', 'round'] as const;
  const positive = ['log', 'sqrt', 'rsqrt'] as const;
  const unary: Record<(typeof anywhere | typeof positive)[number], (x: tf.Tensor) => tf.Tensor> = tf;
  for (const op of anywhere) check(op, () => unary[op](floats([3, 5, 7])));
  for (const op of positive) check(op, () => unary[op](tf.add(floats([3, 5, 7]), 4.5)));
  for (const op of ['sigmoid', 'softplus', 'softmax', 'logSoftmax'] as const) {
    check(`${op}, far from zero`, () => unary[op](tf.tensor([-200, -30, 0, 30, 200])));
  }
  check('div', () => tf.div(floats([3, 1, 7]), tf.add(floats([5, 1], 1), 5)));
  check('pow', () => [tf.pow(tf.abs(floats([5, 7])), 1.5), tf.pow(floats([5, 7]), 2), tf.pow(tf.zeros([2]), 0)]);
  check('clipByValue', () => tf.clipByValue(floats([5, 7]), -1, 2));
  check('mean', () => [tf.mean(floats([3, 5, 7]), [0, 2], true), tf.mean(floats([3, 5, 7]), -1), tf.mean(floats([9]))]);
  check('matMul', () => [false, true].flatMap((a) => [false, true].map((b) =>
    tf.matMul(floats(a ? [7, 5] : [5, 7]), floats(b ? [9, 7] : [7, 9], 1), a, b))));
  check('matMul by one tensor in two shapes', () => {
    const b = floats([2, 6]);
    return [tf.matMul(floats([3, 2], 1), b), tf.matMul(floats([5, 3], 2), tf.reshape(b, [3, 4]))];
  });
}

// prettier-ignore
function describeArithmetic(make: Maker): void {
  for (const op of ['neg', 'abs', 'square', 'sign', 'relu'] as const) check(op, () => tf[op](make([5, 7])));
  for (const op of ['add', 'sub', 'mul', 'maximum', 'minimum', 'equal', 'notEqual', 'greater', 'greaterEqual', 'less'] as const) {
    const binary: (a: tf.Tensor, b: tf.Tensor) => tf.Tensor = tf[op];
    check(op, () => [[3, 5, 7], [7], [3, 1, 1], []].map((shape) => binary(make([3, 5, 7]), make(shape, 1))));
    check(`${op}, both broadcast`, () => binary(make([3, 1, 7]), make([5, 1], 1)));
  }
  for (const op of ['sum', 'max', 'min'] as const) {
    check(op, () => [undefined, 0, -1, [0, 2]].map((axis) => tf[op](make([3, 5, 7]), axis)));
  }
  check('argMax, which takes the first of a tie', () => [0, 1, -1].map((axis) => tf.argMax(make([3, 5, 7]), axis)));
}

// prettier-ignore
function describeMoves(make: Maker): void {
  check('cast', () => (['float32', 'int32', 'bool'] as const).map((dtype) => tf.cast(make([5, 7]), dtype)));
  check('clone and reshape', () => tf.reshape(tf.clone(make([3, 5, 7])), [7, -1]));
  check('zerosLike', () => tf.zerosLike(make([5, 7])));
  check('slice', () => [tf.slice(make([3, 5, 7]), [1, 2, 3], [2, -1, 3]), tf.slice(make([5, 7]), 1, 2)]);
  check('concat', () => [0, 1].map((axis) => tf.concat([make([5, 7]), make([5, 7], 1)], axis)));
  check('stack', () => [0, 2].map((axis) => tf.stack([make([5, 7]), make([5, 7], 1)], axis)));
  check('unstack and split', () => [...tf.unstack(make([5, 3]), 1), ...tf.split(make([5, 7]), [3, 4], 1)]);
  check('transpose', () => tf.transpose(make([3, 5, 7]), [2, 0, 1]));
  check('tile', () => tf.tile(make([3, 5]), [2, 3]));
  check('gather', () => [0, 1].map((axis) => tf.gather(make([5, 7]), [4, 0, 4], axis)));
  check('where', () => tf.where(booleans([5, 1], 2), make([5, 7]), make([7], 1)));
}

function describeLogic(): void {
  check('logicalAnd and logicalOr', () =>
    [tf.logicalAnd, tf.logicalOr].map((op) => op(booleans([5, 7]), booleans([7], 1))),
  );
  check('logicalNot', () => tf.logicalNot(booleans([5, 7])));
  check('equal', () => tf.equal(booleans([5, 7]), booleans([5, 7], 1)));
  check('any and all', () => [tf.any(booleans([9, 2]), 1), tf.all(booleans([2, 9]), 0)]);
  check('the sum and the mean of bool', () => [tf.sum(booleans([5, 7]), 1), tf.mean(booleans([5, 7]))]);
  check('float32 times int32 and bool', () => [integers, booleans].map((make) => tf.mul(floats([7]), make([7], 1))));
  check('int32 beyond the precision of float32', () => {
    const large = tf.tensor([2 ** 24 + 1, -(2 ** 30) - 1], [2], 'int32');
    return [tf.add(large, tf.scalar(2, 'int32')), tf.equal(large, tf.scalar(2 ** 24, 'int32'))];
  });
}
