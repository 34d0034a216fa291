// Pairs are multiplied in software, and by the real instruction too where the CPU has it.
import { conv2d, linear, lstm, withTape } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import fc from 'fast-check';
import { afterEach, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import type { CpuBackend } from '../src/backend.js';
import { Bf16Products } from '../src/bf16-products.js';
import { configure, engine } from '../src/index.js';
import { loadAddon } from '../src/loader.js';
import {
  activate,
  expectClose,
  expectEverywhere,
  expectSameAsPlain,
  forAll,
  noise,
  noiseTensor,
  resultsOf,
  sumTolerance,
  supportedSets,
  upTo,
  withGradients,
} from './support/harness.js';

const addon = loadAddon();
const backend = () => tf.backend() as CpuBackend;
const vectorSets = supportedSets.filter((name) => name !== 'amx');

/** A value under 256 to 8 significant bits, and on a tie to the even neighbour. */
function round(value: number): number {
  if (value === 0) return value;
  let unit = 1;
  while (Math.abs(value) < 128 * unit) unit /= 2;
  const units = value / unit;
  return unit * (Math.abs(units % 1) === 0.5 ? 2 * Math.round(units / 2) : Math.round(units));
}

const rounded = (tensor: tf.Tensor) => tf.tensor(tensor.dataSync().map(round), tensor.shape);

/** Noise that the plain definition gets rounded, and that the engine must round itself. */
function operand(shape: number[], seed: number) {
  return tf.getBackend() === 'cpu' ? rounded(noiseTensor(shape, seed)) : noiseTensor(shape, seed);
}

beforeAll(() => activate());
afterEach(() => {
  engine.setPrecision('fp32');
  vi.restoreAllMocks();
});

describe('every product in bfloat16', () => {
  beforeEach(() => {
    backend().products = new Bf16Products(backend(), () => true, true);
  });

  const expectDot = (a: number[], b: number[], dot: number) =>
    expectEverywhere(
      () => tf.matMul([a], [b], false, true),
      resultsOf(() => tf.tensor([[dot]])),
    );

  it.each([
    ['a tie down to even', 1 + 2 ** -8, 1],
    ['a tie up to even', -1 - 3 * 2 ** -8, -1 - 2 ** -6],
    ['just past a tie', 1 + 2 ** -8 + 2 ** -23, 1 + 2 ** -7],
    ['into the next power of two', 2 - 2 ** -23, 2],
    ['the largest floats', 3.4e38, Infinity],
    ['an infinity', -Infinity, -Infinity],
    ['a NaN', NaN, NaN],
  ])('rounds %s, in either half of a pair', (_, value, expected) => {
    expectDot([value, 0], [1, 1], expected);
    expectDot([1, 1], [2 ** -40, value], expected);
  });

  it('keeps a NaN whose bits would round to something else', () => {
    const [nans, pairs] = [Uint32Array.of(0x7f800001, 0xffffffff), new Float32Array(1)];
    addon.pairUp(1, 2, 1, new Float32Array(nans.buffer), pairs);
    expect(new Uint16Array(pairs.buffer)).toEqual(Uint16Array.of(0x7fc0, 0x7fc0));
  });

  // Tiles sum in another order.
  it.each(vectorSets)('adds the second product of a pair first, on %s', (instructionSet) => {
    configure({ instructionSet });
    expect(tf.tidy(() => tf.matMul([[4096, 0, 1, -4096]], [[4096], [0], [1], [4096]]).dataSync()[0])).toBe(1);
  });

  it('takes a denormal for zero, as an operand and as a sum', () => {
    expectDot([2 ** -127, 2 ** -127], [2 ** 100, 2 ** 100], 0);
    expectDot([2 ** -64, 2 ** -64], [2 ** -64, 2 ** -64], 0);
  });

  function expectRightProducts(rows: number, depth: number, columns: number, [batchOfA, batchOfB] = [[], []]) {
    const product = (transposeA: boolean, transposeB: boolean) => {
      const a = operand([...batchOfA, ...(transposeA ? [depth, rows] : [rows, depth])], 1);
      const b = operand([...batchOfB, ...(transposeB ? [columns, depth] : [depth, columns])], 2);
      return tf.matMul(a, b, transposeA, transposeB);
    };
    const all = () => [false, true].flatMap((transposeA) => [product(transposeA, false), product(transposeA, true)]);
    return expectSameAsPlain(all, sumTolerance(depth));
  }

  it('equals the plain definition on matrices of odd shapes', () => {
    const batches = fc.constantFrom([[], []], [[3], [3]], [[2, 3], []], [[1], [4]], [[2, 3], [3]]);
    return forAll(fc.tuple(upTo(15), upTo(70), upTo(80), batches), 20, (shape) => expectRightProducts(...shape));
  });

  it.each([
    [3, 8301, 19],
    [2, 515, 261],
    [2, 3, 4999],
    [197, 861, 79],
    [193, 131, 501],
    [193, 1024, 65],
  ])('equals the plain definition on %i × %i × %i', (...shape) => expectRightProducts(...shape));

  it('leaves a bias as it is', () =>
    expectSameAsPlain(() => linear(operand([7, 33], 1), operand([21, 33], 2), noiseTensor([21])), sumTolerance(33)));

  it('equals the plain definition on convolutions of odd shapes, and their gradients', () => {
    const pairOf = (numbers: fc.Arbitrary<number>) => fc.tuple(numbers, numbers);
    const cases = fc.record({
      images: upTo(5),
      size: pairOf(fc.integer({ min: 7, max: 10 })),
      filter: fc.tuple(upTo(4), upTo(4)),
      inputs: upTo(19),
      outputs: upTo(21),
      stride: pairOf(upTo(3)),
      padding: pairOf(fc.nat(2)),
      dilation: pairOf(upTo(2)),
      groups: upTo(3),
    });
    return forAll(cases, 20, ({ images, size, filter, inputs, outputs, ...attrs }) => {
      const convolve = () =>
        withTape((tape) => {
          const x = operand([images, ...size, inputs * attrs.groups], 1);
          const weights = operand([...filter, inputs, outputs * attrs.groups], 2);
          const y = conv2d(x, weights, { ...attrs, bias: noiseTensor([outputs * attrs.groups]) });
          return [y, ...tape.gradients(tf.sum(tf.mul(y, operand(y.shape, 3))), [x, weights])];
        });
      return expectSameAsPlain(convolve, sumTolerance(Math.max(images * size[0] * size[1], 16 * 21)));
    });
  });

  it('equals the plain definition on a 3 × 3 convolution that fills several tiles', () => {
    const convolve = () =>
      withTape((tape) => {
        const [x, weights] = [operand([3, 9, 7, 66], 1), operand([3, 3, 66, 35], 2)];
        const y = conv2d(x, weights, { padding: 1 });
        return [y, ...tape.gradients(tf.sum(tf.mul(y, operand(y.shape, 3))), [x, weights])];
      });
    return expectSameAsPlain(convolve, sumTolerance(9 * 66));
  });

  /**
   * A last bit could turn a later rounding. So the reference has no recurrent weights, and is told their share of each
   * step: the product of what the engine itself passed on, rounded.
   */
  function expectRightSteps(rows: number, steps: number, hidden: number) {
    const [shape, state, sequence] = [[rows, steps, hidden] as const, rows * hidden, rows * steps * hidden];
    const weights = noise(4 * hidden * hidden).map((value) => value / Math.sqrt(hidden));
    const [h, c, sums, dy] = [noise(state, 1), noise(state, 2), noise(4 * sequence), noise(sequence)];
    const arrays = (...counts: number[]) => counts.map((count) => new Float32Array(count).fill(NaN));
    const forward = (products, weightHh, gates) => {
      const results = [gates.slice(), ...arrays(sequence, state, state, sequence)];
      products.lstm(...shape, weightHh, h, c, ...results);
      return results;
    };
    const backward = (products, weightHh, [gates, , , , cells], dh) => {
      const results = arrays(4 * sequence, state);
      products.lstmGrad(...shape, weightHh, c, gates, cells, dh, ...results);
      return results;
    };
    const factors = weights.map(round);
    /** `start` plus the product of each position's row and the weights, which are walked in the given steps. */
    const withShare = (start: Float32Array, rowAt, columnStep: number, depthStep: number) => {
      const columns = start.length / rows / steps;
      const passed = Array.from({ length: rows * steps }, (_, position) => rowAt(position).map(round));
      return start.map((sum, at) => {
        const [row, first] = [passed[Math.floor(at / columns)], (at % columns) * columnStep];
        for (let depth = 0; depth < row.length; depth++) sum += row[depth] * factors[first + depth * depthStep];
        return sum;
      });
    };
    const rowOf = (values: Float32Array, row: number, width: number) => values.subarray(row * width, (row + 1) * width);
    const asResults = (results) => results.map((values) => ({ shape: [], dtype: 'float32', values }));

    for (const instructionSet of supportedSets) {
      configure({ instructionSet, threads: 2 });
      const none = new Float32Array(weights.length);
      const trace = forward(backend().products, weights, sums);
      const earlier = (at) => (at % steps ? rowOf(trace[1], at - 1, hidden) : rowOf(h, at / steps, hidden));
      const allSums = withShare(sums, earlier, hidden, 1);
      expectClose(asResults(trace), asResults(forward(addon, none, allSums)), { absolute: 2e-6 }, instructionSet);

      const grads = backward(backend().products, weights, trace, dy);
      const later = (at) => ((at + 1) % steps ? rowOf(grads[0], at + 1, 4 * hidden) : []);
      const dh = withShare(dy, later, 1, hidden);
      expectClose(asResults(grads), asResults(backward(addon, none, trace, dh)), { absolute: 2e-6 }, instructionSet);
    }
  }

  it("rounds what an LSTM's steps pass on, forward and back", async () => {
    await forAll(fc.tuple(upTo(14), upTo(4), upTo(20)), 12, ([rows, steps, pairs]) =>
      expectRightSteps(rows, steps, 2 * pairs),
    );
    expectRightSteps(101, 2, 18);
    expectRightSteps(1, 2, 518);
  });
});

describe('the precision', () => {
  beforeEach(() => void configure({ instructionSet: vectorSets.at(-1) }));

  const layer = (rows: number, steps: number, features: number, hidden: number) => () => {
    const weight = (width: number) => tf.div(noiseTensor([4 * hidden, width]), Math.sqrt(width));
    const inputs = [noiseTensor([rows, steps, features]), weight(features), weight(hidden)];
    return withGradients(inputs, (x, weightIh, weightHh) => lstm(x, { weightIh, weightHh }).y);
  };
  const product = (rows: number, depth: number, columns: number) => () =>
    tf.matMul(noiseTensor([rows, depth]), noiseTensor([depth, columns]));
  const convolution = (stride: number) => () =>
    conv2d(noiseTensor([1, 31, 31, 16]), noiseTensor([3, 3, 16, 256]), { stride, padding: 1 });

  const bytesOf = (compute) => Buffer.concat(resultsOf(compute).map(({ values }) => Buffer.from(values.buffer)));

  function chooseBf16() {
    vi.spyOn(addon, 'hasBf16').mockReturnValue(1);
    expect(engine.setPrecision('bf16')).toBe('bf16');
  }

  it.each([
    ['changes a large product', product(300, 64, 300), true],
    ['changes a large convolution at stride 2', convolution(2), true],
    ['changes a large LSTM', layer(20, 8, 3, 70), true],
    ["leaves a convolution by Winograd's transform", convolution(1), false],
    ['leaves a small product', product(300, 16, 300), false],
    ['leaves a product of few rows', product(32, 300, 300), false],
    ['leaves an LSTM of an odd width', layer(20, 8, 3, 71), false],
  ])('%s, and then goes back', (_, compute, changes) => {
    const exact = bytesOf(compute);
    chooseBf16();
    expect(!bytesOf(compute).equals(exact)).toBe(changes);
    expect(engine.setPrecision('fp32')).toBe('fp32');
    expect(bytesOf(compute).equals(exact)).toBe(true);
  });

  it("takes the place of Winograd's transform for tiles, which are faster", () => {
    const exact = bytesOf(convolution(1));
    backend().products = new Bf16Products(backend(), undefined, true);
    expect(bytesOf(convolution(1)).equals(exact)).toBe(false);
  });

  it('keeps a whole LSTM and its gradients near float32, and repeats exactly', () => {
    configure({ threads: 3 });
    const compute = layer(32, 10, 70, 66);
    const exact = resultsOf(compute);
    chooseBf16();
    resultsOf(compute).forEach((result, place) => {
      const largest = exact[place].values.reduce((most, value) => Math.max(most, Math.abs(value)));
      expectClose([result], [exact[place]], { absolute: largest * 2 ** -7 });
    });
    const first = bytesOf(compute);
    for (let run = 0; run < 3; run++) expect(bytesOf(compute).equals(first)).toBe(true);
  });

  it('stays float32 without the instruction', async () => {
    expect((await activate('baseline')).precisions).toEqual(['fp32']);
    expect(engine.setPrecision('bf16')).toBe('fp32');
    expect(backend().products).toBe(addon);
  });
});
