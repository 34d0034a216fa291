import { attention, gelu, layerNorm, qrnn } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  describeEngine,
  expectSameAsPlain,
  forAll,
  noiseTensor,
  sumTolerance,
  upTo,
  withGradients,
} from './support/harness.js';

function expectRightAttention({ n = 2, queries, keys, heads = 2, width, causal, p = 0, biased = false, spans }) {
  const shapes = [queries, keys, keys].map((steps) => [n, steps, heads * width]);
  if (biased) shapes.push([n, heads, queries, keys]);
  const compute = () =>
    withGradients(
      shapes.map((shape, seed) => noiseTensor(shape, seed + 1)),
      (q, k, v, bias) =>
        attention(q, k, v, {
          heads,
          causal,
          bias,
          spans: spans && tf.tensor(spans.slice(0, 2 * n), [n, 2], 'int32'),
          dropout: { p, seed: 5 },
        }),
    );
  return expectSameAsPlain(compute, sumTolerance(queries + keys));
}

describeEngine('attention and its gradients', () => {
  it('equal the plain definition on odd shapes, whatever the spans', () => {
    const bound = fc.integer({ min: -2, max: 22 });
    const cases = fc.record({
      n: upTo(2),
      queries: upTo(14),
      keys: upTo(20),
      heads: upTo(3),
      width: upTo(19),
      causal: fc.boolean(),
      p: fc.constantFrom(0, 0.3),
      biased: fc.boolean(),
      spans: fc.option(fc.tuple(bound, bound, bound, bound), { nil: undefined, freq: 2 }),
    });
    return forAll(cases, 30, expectRightAttention);
  });

  it.each([
    ['several blocks of queries', { queries: 101, keys: 101, width: 5, causal: true, p: 0.1 }],
    ['a first block that sees nothing', { queries: 70, keys: 90, width: 3, causal: true, spans: [75, 90, 3, 81] }],
    ['one query and a wide head', { queries: 1, keys: 67, width: 70, causal: true, biased: true }],
    ['a wide head', { queries: 7, keys: 9, width: 70, causal: false }],
  ])('equal the plain definition with %s', (_, given) => expectRightAttention(given));

  it('keep a NaN', () => {
    const x = noiseTensor([1, 3, 4]);
    expect(attention(tf.mul(x, NaN), x, x, { heads: 2 }).dataSync().every(Number.isNaN)).toBe(true);
  });
});

describeEngine('layer norm, GELU and the QRNN, with their gradients', () => {
  it.each([
    [1, 1],
    [3, 21],
    [333, 70],
  ])('layer norm of %i rows of %i equals the plain definition', (rows, width) =>
    expectSameAsPlain(
      () =>
        withGradients(
          [noiseTensor([rows, width]), noiseTensor([width], 2), noiseTensor([width], 3)],
          (x, scale, offset) => layerNorm(x, { scale, offset }),
        ),
      sumTolerance(rows + width),
    ),
  );

  it.each(['none', 'tanh'] as const)('GELU with the approximation %s equals it far into both tails', (approximate) =>
    expectSameAsPlain(
      () => withGradients([tf.concat([tf.linspace(-14, 14, 301), [-1e6, 1e6, NaN]])], (x) => gelu(x, { approximate })),
      { relative: 1e-6, absolute: 3e-6 },
    ),
  );

  it.each([
    [1, 1, 1],
    [3, 7, 21],
    [2, 3, 277],
  ])('the QRNN on %i × %i × %i equals the plain definition', (rows, steps, hidden) =>
    expectSameAsPlain(() => {
      const [sums, c] = [tf.mul(noiseTensor([rows, steps, 3 * hidden]), 3), noiseTensor([rows, hidden], 2)];
      return [qrnn(sums, c).c, ...withGradients([sums, c], (...taped) => qrnn(taped[0], taped[1]).y)];
    }, sumTolerance(steps)),
  );
});
