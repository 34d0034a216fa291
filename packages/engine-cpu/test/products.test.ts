import { conv2d, linear } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { configure } from '../src/index.js';
import {
  describeEngine,
  expectSameAsPlain,
  forAll,
  noiseTensor,
  resultsOf,
  sumTolerance,
  upTo,
  withGradients,
} from './support/harness.js';

const pairOf = (numbers: fc.Arbitrary<number>) => fc.tuple(numbers, numbers);

const convCases = fc
  .record({
    images: upTo(3),
    size: pairOf(upTo(9)),
    filter: pairOf(upTo(4)),
    stride: pairOf(upTo(3)),
    padding: pairOf(fc.nat(4)),
    dilation: pairOf(upTo(3)),
    groups: upTo(3),
    inputs: upTo(19),
    outputs: upTo(21),
  })
  .filter(({ size, filter, padding, dilation }) =>
    [0, 1].every((i) => size[i] + 2 * padding[i] > (filter[i] - 1) * dilation[i]),
  );

type ConvCase = typeof convCases extends fc.Arbitrary<infer Case> ? Case : never;

function square(
  images: number,
  size: number,
  inputs: number,
  outputs: number,
  filter: number,
  stride = 1,
  groups = 1,
): ConvCase {
  const twice = (value: number): [number, number] => [value, value];
  const sizes = { size: twice(size), filter: twice(filter), stride: twice(stride), padding: twice(filter >> 1) };
  return { images, inputs, outputs, groups, dilation: [1, 1], ...sizes };
}

function convolve({ images, size, filter, inputs, outputs, ...attrs }: ConvCase) {
  const { groups } = attrs;
  const shapes = [[images, ...size, inputs * groups], [...filter, inputs, outputs * groups], [outputs * groups]];
  return withGradients(
    shapes.map((shape, seed) => noiseTensor(shape, seed)),
    (x, weights, bias) => conv2d(x, weights, { ...attrs, bias }),
  );
}

function expectRightConv(shape: ConvCase) {
  const pixels = shape.images * (shape.size[0] + 2 * shape.padding[0]) * (shape.size[1] + 2 * shape.padding[1]);
  const depth = shape.filter[0] * shape.filter[1] * Math.max(shape.inputs, shape.outputs);
  return expectSameAsPlain(() => convolve(shape), sumTolerance(Math.max(pixels, depth)));
}

describeEngine('convolution and its gradients', () => {
  it('equal the plain definition on odd shapes', () => forAll(convCases, 100, expectRightConv));

  it.each<[string, ConvCase]>([
    ['the stem of a ResNet', square(2, 45, 3, 64, 7, 2)],
    ['many pixels, which split the filter gradient', square(3, 27, 10, 17, 3)],
    ['many pixels in groups', square(2, 25, 5, 18, 3, 1, 3)],
    ['a depth of several passes and blocks', square(2, 4, 131, 135, 3)],
    ['one stretch longer than a pass', square(1, 3, 801, 70, 1)],
    ['a 2×2 map', square(7, 2, 70, 200, 3)],
    ['a 1×1 filter at stride 2', square(5, 15, 64, 128, 1, 2)],
    ['more taps than a pass holds', square(1, 12, 2, 2, 11, 1, 2)],
    ['a depthwise filter', square(2, 9, 1, 1, 3, 2, 37)],
  ])('equal the plain definition with %s', (_, shape) => expectRightConv(shape));

  it('equal the plain definition where few pixels stream a large filter', () => {
    const cases = fc.tuple(convCases, fc.integer({ min: 50, max: 400 })).map(([shape, inputs]) => {
      const outputs = Math.ceil(2 ** 18 / (inputs * shape.filter[0] * shape.filter[1]));
      return { ...shape, inputs, outputs };
    });
    const pixelsOf = ({ images, size, padding, filter, dilation, stride }: ConvCase) =>
      [0, 1]
        .map((i) => Math.ceil((size[i] + 2 * padding[i] - (filter[i] - 1) * dilation[i]) / stride[i]))
        .reduce((count, side) => count * side, images);
    return forAll(
      cases.filter((shape) => pixelsOf(shape) <= 64),
      12,
      ({ images, size, filter, inputs, outputs, stride, padding, dilation }) =>
        expectSameAsPlain(
          () =>
            conv2d(noiseTensor([images, ...size, inputs]), noiseTensor([...filter, inputs, outputs]), {
              stride,
              padding,
              dilation,
              bias: noiseTensor([outputs]),
            }),
          sumTolerance(filter[0] * filter[1] * inputs),
        ),
    );
  });

  it.each<[string, ConvCase]>([
    ['with a streamed filter', square(1, 7, 200, 150, 3)],
    ['directly', square(8, 28, 12, 48, 3)],
    ['by Winograd, with a shared filter', square(12, 28, 32, 48, 3)],
    ['by Winograd, with few patches', square(8, 7, 150, 70, 3)],
  ])('repeat exactly %s, whichever thread takes which task', (_, shape) => {
    configure({ threads: 3 });
    const bytes = () =>
      resultsOf(() => convolve(shape)).map(({ values }) => Buffer.from((values as Float32Array).buffer));
    const first = bytes();
    for (let run = 0; run < 5; run++) expect(bytes().every((output, index) => output.equals(first[index]))).toBe(true);
  });
});

function operands(
  rows: number,
  depth: number,
  columns: number,
  transposeA: boolean,
  transposeB: boolean,
  batches: number[][],
) {
  const a = noiseTensor([...batches[0], ...(transposeA ? [depth, rows] : [rows, depth])], 1);
  const b = noiseTensor([...batches[1], ...(transposeB ? [columns, depth] : [depth, columns])], 2);
  return [a, b];
}

describeEngine('matrix products', () => {
  const batches = fc.constantFrom([[], []], [[3], [3]], [[2, 3], []], [[1], [4]], [[2, 3], [3]]);

  it('equal tfjs-backend-cpu on odd shapes', () =>
    forAll(fc.tuple(upTo(30), upTo(70), upTo(80), fc.boolean(), fc.boolean(), batches), 100, (shape) => {
      const [, depth, , transposeA, transposeB] = shape;
      return expectSameAsPlain(() => {
        const [a, b] = operands(...shape);
        return tf.matMul(a, b, transposeA, transposeB);
      }, sumTolerance(depth));
    }));

  it.each([
    [601, 53, 131],
    [5, 9001, 19],
    [1, 515, 1001],
    [13, 7, 9999],
    [7, 263, 257],
    [197, 431, 83],
    [389, 67, 501],
    [193, 65, 1301],
    [193, 512, 65],
  ])('equal tfjs-backend-cpu on %i × %i × %i, however transposed', async (rows, depth, columns) => {
    const transposes = [
      [false, false],
      [false, true],
      [true, false],
      [true, true],
    ];
    const products = () =>
      transposes.map(([transposeA, transposeB]) => {
        const [a, b] = operands(rows, depth, columns, transposeA, transposeB, [[], []]);
        return tf.matMul(a, b, transposeA, transposeB);
      });
    await expectSameAsPlain(products, sumTolerance(depth));
  });

  it('broadcast both batches at once', () => {
    const [broadcast, tiled] = resultsOf(() => {
      const [a, b] = operands(4, 5, 6, false, false, [
        [2, 1],
        [1, 3],
      ]);
      return [tf.matMul(a, b), tf.matMul(tf.tile(a, [1, 3, 1, 1]), tf.tile(b, [2, 1, 1, 1]))];
    });
    expect(broadcast).toEqual(tiled);
  });

  it('refuse inner sizes that differ', () => {
    expect(() => resultsOf(() => tf.matMul(tf.ones([2, 3]), tf.ones([4, 2])))).toThrow(/inner shapes \(3\) and \(4\)/);
  });

  it.each([
    [3, 301, 223],
    [193, 499, 67],
  ])('add the bias of a large linear layer, on %i × %i × %i', (rows, depth, columns) =>
    expectSameAsPlain(
      () => linear(noiseTensor([rows, depth]), noiseTensor([columns, depth], 2), noiseTensor([columns], 3)),
      sumTolerance(depth),
    ),
  );

  it('add the bias of a linear layer once, however deep', () =>
    forAll(fc.tuple(upTo(9), fc.oneof(upTo(40), fc.constant(4200)), upTo(70)), 20, ([rows, depth, columns]) =>
      expectSameAsPlain(
        () => linear(noiseTensor([rows, depth]), noiseTensor([columns, depth], 2), noiseTensor([columns], 3)),
        sumTolerance(depth),
      ),
    ));
});
