import * as tf from '@tensorflow/tfjs-core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  describeEngine,
  expectEverywhere,
  expectSameAsPlain,
  forAll,
  noise,
  noiseTensor,
  resultsOf,
  sumTolerance,
  upTo,
} from './support/harness.js';

const shapes = fc.oneof(fc.array(upTo(5), { maxLength: 5 }), fc.array(upTo(37), { minLength: 1, maxLength: 2 }));
const specials = [0, -0, 1, -1, 1e-40, 1e-20, 88.7, 89, -90, -103, -200, 3e38, -3e38, Infinity, -Infinity, NaN];

describeEngine('unary ops', () => {
  // Several orders of magnitude, and enough values for threads.
  const values = Float32Array.from([
    ...specials,
    ...noise(70_001).map((value, index) => value * 10 ** ((index % 6) - 3)),
  ]);
  const wanted = (exact: (x: number) => number) => [
    { shape: [values.length], dtype: 'float32', values: values.map(exact) },
  ];

  it('that are exact equal tfjs-backend-cpu', () =>
    expectSameAsPlain(() => {
      const x = tf.tensor1d(values);
      return [
        tf.step(x, 0.25),
        tf.clipByValue(x, -0.5, 2),
        ...[tf.relu, tf.neg, tf.abs, tf.square, tf.sqrt, tf.reciprocal].map((op) => op(x)),
      ];
    }));

  it.each([
    ['rsqrt', (x: number) => 1 / Math.sqrt(x)],
    ['exp', Math.exp],
    ['log', Math.log],
    ['tanh', Math.tanh],
    ['softplus', (x: number) => Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)))],
    ['sigmoid', (x: number) => 1 / (1 + Math.exp(-x))],
  ] as const)('%s is within three roundings', (name, exact) => {
    expectEverywhere(() => tf[name](tf.tensor1d(values)), wanted(exact), {
      relative: 3 * 2 ** -23,
      absolute: 2 ** -148,
    });
  });

  it('erf is within 1e-6 of its size', () => {
    const erf = (x: number) => {
      if (Math.abs(x) > 5) return Math.sign(x);
      let sum = 0;
      for (let n = 0, term = x; n < 100; term *= (2 * x * x) / (2 * ++n + 1)) sum += term;
      return (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum;
    };
    expectEverywhere(() => tf.erf(tf.tensor1d(values)), wanted(erf), { relative: 1e-6, absolute: 2 ** -148 });
  });
});

describeEngine('binary ops', () => {
  const arithmetic = [tf.add, tf.sub, tf.mul, tf.div, tf.maximum, tf.minimum];
  const comparisons = [tf.equal, tf.notEqual, tf.less, tf.lessEqual, tf.greater, tf.greaterEqual];
  const broadcastOf = (shape: number[]) =>
    fc
      .tuple(fc.tuple(...shape.map((size) => fc.constantFrom(size, 1))), fc.nat(shape.length))
      .map(([sizes, dropped]) => sizes.slice(dropped));

  it('broadcast as tfjs-backend-cpu does', () =>
    forAll(
      shapes.chain((shape) => fc.tuple(broadcastOf(shape), broadcastOf(shape))),
      100,
      ([first, second]) =>
        expectSameAsPlain(() =>
          [...arithmetic, tf.less].map((op) => op(noiseTensor(first, 1), noiseTensor(second, 2))),
        ),
    ));

  it.each([[[3]], [[5, 1, 1, 1]], [[5, 1, 1, 3]], [[5, 71, 67, 1]], [[71, 67, 3]], [[]]])(
    'broadcast %j over a batch of images',
    (shape) =>
      expectSameAsPlain(() => {
        const [images, other] = [noiseTensor([5, 71, 67, 3]), noiseTensor(shape, 2)];
        return [tf.sub(images, other), tf.div(other, images)];
      }),
  );

  it('treat NaN and infinities as tfjs-backend-cpu does', () =>
    expectSameAsPlain(() =>
      [...arithmetic, ...comparisons].map((op) => op(tf.tensor1d(specials), tf.tensor(specials, [specials.length, 1]))),
    ));

  it('raise to powers', () =>
    expectSameAsPlain(
      () => {
        const [x, y] = [noiseTensor([7, 33]), noiseTensor([33], 2)];
        return [tf.pow(x, 3), tf.pow(x, y), tf.squaredDifference(x, y)];
      },
      { relative: 3e-7 },
    ));
});

describeEngine('reductions', () => {
  const expectRightReductions = ([shape, axes, keepDims]: [number[], number[], boolean]) =>
    expectSameAsPlain(
      () => [tf.sum, tf.mean, tf.max, tf.min].map((op) => op(noiseTensor(shape), axes, keepDims)),
      sumTolerance(tf.util.sizeFromShape(axes.map((axis) => shape.at(axis)!))),
    );

  it('equal tfjs-backend-cpu over any axes', () =>
    forAll(
      shapes.chain((shape) => fc.tuple(fc.constant(shape), fc.subarray([...shape.keys()]), fc.boolean())),
      100,
      expectRightReductions,
    ));

  it.each([[[0]], [[-1]], [[0, 1]], [[0, 2]], [[0, 1, 2]]])(
    'equal tfjs-backend-cpu on a large tensor over %j',
    (axes) => expectRightReductions([[41, 3, 601], axes, false]),
  );

  it('give the softmax of tfjs-backend-cpu, also of large logits', () =>
    forAll(
      shapes.filter((shape) => shape.length > 0),
      30,
      (shape) => expectSameAsPlain(() => tf.softmax(tf.add(tf.mul(noiseTensor(shape), 9), 500)), { relative: 1e-6 }),
    ));

  it('keep a NaN', () =>
    expectSameAsPlain(() =>
      [tf.max, tf.min].flatMap((op) =>
        [0, 1].map((axis) =>
          op(
            tf.tensor2d([
              [1, NaN, 3],
              [4, 5, 6],
            ]),
            axis,
          ),
        ),
      ),
    ));

  it('stay accurate over millions of values', () => {
    const [all, columns] = resultsOf(() => [tf.mean(tf.fill([6e6], 0.1)), tf.mean(tf.fill([3e6, 2], 0.1), 0)]);
    for (const mean of [...all.values, ...columns.values]) expect(mean).toBeCloseTo(0.1, 7);
  });
});

describeEngine('ops that move values', () => {
  const ranked = shapes.filter((shape) => shape.length > 0);
  const perAxis = <T>(of: (size: number) => fc.Arbitrary<T>) =>
    ranked.chain((shape) => fc.tuple(fc.constant(shape), fc.tuple(...shape.map(of))));

  it('transpose', () => {
    const permuted = (shape: number[]) =>
      fc.tuple(fc.constant(shape), fc.shuffledSubarray([...shape.keys()], { minLength: shape.length }));
    return forAll(ranked.chain(permuted), 100, ([shape, perm]) =>
      expectSameAsPlain(() => tf.transpose(noiseTensor(shape), perm)),
    );
  });

  it('transpose large tensors', () =>
    expectSameAsPlain(() => [
      tf.transpose(noiseTensor([131, 67, 3, 3]), [2, 3, 1, 0]),
      tf.transpose(noiseTensor([301, 259])),
      tf.transpose(noiseTensor([9, 11, 701]), [1, 0, 2]),
    ]));

  it('slice', () =>
    forAll(
      perAxis((size) => fc.nat(size - 1).chain((begin) => fc.tuple(fc.constant(begin), upTo(size - begin)))),
      60,
      ([shape, cuts]) =>
        expectSameAsPlain(() =>
          tf.slice(
            noiseTensor(shape),
            cuts.map(([begin]) => begin),
            cuts.map(([, size]) => size),
          ),
        ),
    ));

  it('concat and split', () =>
    forAll(fc.tuple(ranked, fc.nat(), fc.array(upTo(9), { minLength: 2, maxLength: 4 })), 40, ([shape, pick, sizes]) =>
      expectSameAsPlain(() => {
        const axis = pick % shape.length;
        const joined = tf.concat(
          sizes.map((size, seed) => noiseTensor(shape.with(axis, size), seed)),
          axis,
        );
        return [joined, ...tf.split(joined, sizes.toReversed(), axis)];
      }),
    ));

  it('pad', () =>
    forAll(
      perAxis(() => fc.tuple(fc.nat(2), fc.nat(2))),
      40,
      ([shape, paddings]) => expectSameAsPlain(() => tf.pad(noiseTensor(shape), paddings, 7)),
    ));

  it('tile', () =>
    forAll(
      perAxis(() => upTo(2)),
      40,
      ([shape, reps]) => expectSameAsPlain(() => tf.tile(noiseTensor(shape), reps)),
    ));

  it('fill', () =>
    expectSameAsPlain(() => [tf.fill([3, 7], 2.5), tf.zerosLike(noiseTensor([19])), tf.onesLike(noiseTensor([2, 0]))]));
});

describeEngine('what has no fast kernel', () => {
  it('works on int32, bool, empty and high-rank tensors', () =>
    expectSameAsPlain(() => {
      const ints = tf.tensor2d(
        [
          [7, -2, 2 ** 30],
          [4, 5, 6],
        ],
        [2, 3],
        'int32',
      );
      const flags = tf.greater(ints, tf.scalar(4, 'int32'));
      const empty = tf.zeros([0, 3]);
      const deep = noiseTensor(Array(10).fill(2));
      return [
        ...[
          tf.add(ints, tf.onesLike(ints)),
          tf.sum(ints, 0),
          tf.transpose(ints),
          tf.slice(ints, [1, 1]),
          tf.concat([flags, flags]),
        ],
        ...[
          tf.mul(tf.cast(flags, 'float32'), 0.5),
          tf.cast(flags, 'int32'),
          tf.cast(tf.tensor([1.9, -1.9, NaN]), 'int32'),
          tf.sum(flags),
        ],
        ...[
          tf.exp(empty),
          tf.sum(empty, 0),
          tf.concat([empty, tf.ones([1, 3])]),
          tf.slice(deep, 1, 0),
          tf.transpose(deep),
          tf.add(deep, 1),
        ],
      ];
    }));

  it('works on strings', () => {
    const joined = tf.tidy(() => tf.slice(tf.concat([tf.tensor(['a', 'é']), tf.fill([1], 'c')]), 1));
    expect(joined.arraySync()).toEqual(['é', 'c']);
    joined.dispose();
  });
});
