import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { binaryOps, instructionSets, unaryOps } from '../src/addon.js';
import { loadAddon } from '../src/loader.js';
import { forAll, noise, supportedSets, upTo } from './support/harness.js';

const addon = loadAddon() as unknown as Record<string, (...args: unknown[]) => unknown>;

/** Valid arguments for each kernel. Every array is an allocation of its own, so a sanitizer sees any stray access. */
function validCalls(n: number, c: number, k: number): Record<string, unknown[]> {
  const arrays = (...counts: number[]) => counts.map((count) => noise(count));
  // 5 × 5 inputs give 3 × 3 outputs.
  const window = [5, 3, 2, 1, 1];
  const [x, y] = [n * 25 * c, n * 9 * c];
  const conv = [n, c, k, 1, ...window, ...window, ...arrays(x, 9 * c * k, n * 9 * k)];
  const pool = [k % 2, n, c, ...window, ...window];
  const norm = [n, c, 1e-5, true, ...arrays(n * c, c, c, c)];
  const lookup = [k, c, n, new Int32Array(n).fill(k - 1), ...arrays(k * c, n * c)];
  const loss = [n, c, -100, 0.1, noise(n * c), new Int32Array(n).fill(c - 1)];
  const warp = [n, c, 5, 5, 3, 3, k % 2, k % 3, n > 2, ...arrays(9 * n, x, y)];
  const [shuffle, joined] = [[n, 3, 3, 5, 5, 2, c, k, n > 2], n * 25 * (c + k)];
  const [steps, state] = [1 + (k % 3), n * c];
  const [sequence, recurrent] = [steps * state, [n, steps, c, noise(4 * c * c)]];
  const qrnn = [n, steps, c, ...arrays(3 * sequence, state, sequence, sequence)];
  const [q, keys, scores] = [n * steps * 2 * c, n * k * 2 * c, n * 2 * steps * k];
  const spans = new Int32Array(2 * n).map((_, at) => (at % 2 ? k : at % 3));
  const attention = [n, steps, k, 2, c, n % 2 === 0, 0.5, 0.1, 7, ...arrays(q, keys, keys, scores), spans, noise(q)];
  const layerNorm = [n, c, 1e-5, ...arrays(n * c, c)];
  return {
    conv2d: [...conv, noise(k)],
    conv2dInputGrad: conv,
    conv2dFilterGrad: conv,
    matMul: [n, c, k, c % 2 === 0, k % 2 === 0, 2, 1, 0, 0, 2, 1, 0, ...arrays(2 * n * c, c * k, 2 * n * k), undefined],
    lstm: [...recurrent, ...arrays(state, state, 4 * sequence, sequence, state, state, sequence)],
    lstmGrad: [...recurrent, ...arrays(state, 4 * sequence, sequence, sequence, 4 * sequence, state)],
    qrnn,
    qrnnGrad: [...qrnn, ...arrays(3 * sequence, state)],
    attention,
    attentionGrad: [...attention, ...arrays(q, keys, keys, scores)],
    layerNorm: [...layerNorm, ...arrays(c, n * c)],
    layerNormGrad: [...layerNorm, ...arrays(n * c, n * c, c, c)],
    gelu: [c, k % 2 === 0, ...arrays(c, c, c)],
    pool2d: [...pool, ...arrays(x, y)],
    pool2dGrad: [...pool, ...arrays(x, y, y, x)],
    moments: [n, c, ...arrays(n * c, c, c)],
    normalize: [...norm, ...arrays(c, n * c, n * c)],
    normalizeGrad: [...norm, k % 2 === 0, ...arrays(n * c, n * c, n * c, c, c, n * c)],
    embedding: lookup,
    embeddingGrad: [...lookup, (n % 2) - 1],
    crossEntropy: [...loss, noise(n)],
    crossEntropyGrad: [...loss, ...arrays(n, n * c)],
    dropout: [c, 0.5, 7, ...arrays(c, c)],
    warp,
    warpGrad: warp,
    rectify: [c, ...arrays(c, c, c)],
    rectifyGrad: [c, ...arrays(c, c, c)],
    pixelShuffle: [...shuffle, ...arrays(4 * y, n * 25 * k, joined)],
    pixelShuffleGrad: [...shuffle, ...arrays(joined, joined, 4 * y)],
    scaledAdd: [c, 1, 2, ...arrays(c, c, c)],
    adamStep: [c, 0.1, 0.9, 0.99, 1e-5, 0, 1, ...arrays(c, c, c, c, c, c, c)],
    unary: [k % unaryOps.length, c, 0, 1, ...arrays(c, c)],
    binary: [k % binaryOps.length, 2, n, c, 0, c, 1, 1, ...arrays(n * c, c, n * c)],
    copy: [2, c, 1, k, k, c, 1, ...arrays(c * k, c * k)],
    reduce: [k % 4, n, c, k, ...arrays(n * c * k, n * k)],
    argMax: [n, c, noise(n * c), new Int32Array(n)],
    releasePages: arrays(c * 1000),
    preferHugePages: arrays(c * 1000),
    floatsToCacheLine: arrays(c),
  };
}

const numbers = [
  0,
  1,
  2,
  3,
  7,
  -1,
  0.5,
  65_536,
  2 ** 31 - 1,
  2 ** 31,
  2 ** 32,
  2 ** 53,
  -(2 ** 63),
  3e38,
  Infinity,
  NaN,
];
const strangers = [
  undefined,
  null,
  '3',
  3n,
  true,
  {},
  [1],
  Symbol(),
  new Float64Array(9),
  new DataView(new ArrayBuffer(8)),
];

function detached(array: Float32Array) {
  const copy = array.slice();
  structuredClone(copy, { transfer: [copy.buffer] });
  return copy;
}

/** Something else in the place of one argument. */
function spoil(value: unknown, choice: number, others: unknown[]): unknown {
  const pick = <T>(options: T[]) => options[(choice >> 3) % options.length];
  if (choice % 8 === 0) return pick(strangers);
  if (choice % 8 === 1) return pick(others);
  if (!(value instanceof Float32Array || value instanceof Int32Array)) return pick(numbers);
  if (choice % 8 === 2) return value.slice(1);
  return choice % 8 === 3 ? detached(value as Float32Array) : value.slice().fill(pick(numbers));
}

const sizes = fc.tuple(upTo(8), upTo(70), upTo(70));
const useEach = (run: () => void) =>
  supportedSets.forEach((set) => {
    addon.configure(instructionSets.indexOf(set), 2);
    run();
  });

describe('the boundary to JavaScript', () => {
  const names = Object.keys(validCalls(1, 1, 1));

  it('has no function that these tests leave out', () => {
    expect(Object.keys(addon).sort()).toEqual([...names, 'bestInstructionSet', 'configure', 'multiplyAdds'].sort());
  });

  it('takes valid calls', () =>
    forAll(sizes, 40, (size) => {
      for (const [name, args] of Object.entries(validCalls(...size)))
        useEach(() => expect(() => addon[name](...args)).not.toThrow());
    }));

  it('answers spoilt calls with a result, a TypeError or a RangeError', async () => {
    const edits = fc.array(fc.array(fc.tuple(fc.nat(99), fc.nat(999)), { minLength: 1, maxLength: 3 }), {
      minLength: 20,
      maxLength: 20,
    });
    const outcomes = new Set<string>();
    await forAll(fc.tuple(fc.tuple(upTo(3), upTo(20), upTo(20)), fc.noBias(edits)), 40, ([size, trials]) => {
      for (const [name, valid] of Object.entries(validCalls(...size))) {
        for (const trial of trials) {
          const args = [...valid];
          for (const [place, choice] of trial)
            args[place % args.length] = spoil(valid[place % args.length], choice, valid);
          useEach(() => {
            try {
              addon[name](...args);
              outcomes.add('result');
            } catch (error) {
              outcomes.add((error as Error).name);
            }
          });
        }
      }
    });
    expect([...outcomes].sort()).toEqual(['RangeError', 'TypeError', 'result']);
  });

  it.each(names)('refuses %s with no arguments, or with any one array detached', (name) => {
    expect(() => addon[name]()).toThrow(TypeError);
    if (name.endsWith('Pages') || name === 'floatsToCacheLine') return;
    const args = validCalls(2, 3, 4)[name];
    args.forEach((value, place) => {
      if (ArrayBuffer.isView(value))
        expect(() => addon[name](...args.with(place, detached(value as Float32Array)))).toThrow(RangeError);
    });
  });

  it('refuses sizes whose product would wrap around', () => {
    const empty = new Float32Array(0);
    expect(() => addon.reduce(0, 2 ** 22, 2 ** 21, 2 ** 21, empty, empty)).toThrow(/fewer than 2\^31 elements/);
  });

  it('refuses a second step of an LSTM without its weights', () => {
    const arrays = [1, 1, 8, 2, 1, 1].map((count) => noise(count));
    expect(() => addon.lstm(1, 2, 1, undefined, ...arrays)).toThrow('only a single step can do without weightHh');
  });

  it('refuses a target outside the classes', () => {
    const call = () => addon.crossEntropy(2, 3, -100, 0, noise(6), Int32Array.of(0, 3), noise(2));
    expect(call).toThrow('crossEntropy: target 3 in row 1 is outside [0, 3)');
  });

  it.each([3, -1])('refuses the id %i of 3 rows', (id) => {
    const lookup = [3, 2, 2, Int32Array.of(0, id), noise(6), noise(4)];
    expect(() => addon.embedding(...lookup)).toThrow(`embedding: id ${id} is outside [0, 3)`);
    expect(() => addon.embeddingGrad(...lookup, -1)).toThrow(`embeddingGrad: id ${id} is outside [0, 3)`);
  });

  it('looks up the ids that it checked, even where the output overlaps them', () => {
    const y = new Float32Array(4);
    addon.embedding(1, 2, 2, new Int32Array(y.buffer, 0, 2), Float32Array.of(5, 6), y);
    expect(y).toEqual(Float32Array.of(5, 6, 5, 6));
  });

  it('counts the multiply-adds that measure the peak', () => {
    useEach(() => {
      const one = addon.multiplyAdds(1) as number;
      expect([addon.multiplyAdds(0), addon.multiplyAdds(one + 1)]).toEqual([0, 2 * one]);
      expect(one).toBeGreaterThan(0);
    });
    expect(() => addon.multiplyAdds(-1)).toThrow(RangeError);
  });

  it('refuses settings out of range', () => {
    for (const settings of [
      [3, 1],
      [-1, 1],
      [0, 0],
      [0, 1e9],
    ])
      expect(() => addon.configure(...settings)).toThrow(RangeError);
  });

  it('gives an empty batch a filter gradient of zero', () => {
    const [empty, dFilter] = [new Float32Array(0), noise(9)];
    addon.conv2dFilterGrad(0, 1, 1, 1, 5, 3, 1, 1, 1, 5, 3, 1, 1, 1, empty, dFilter, empty);
    expect(dFilter).toEqual(new Float32Array(9));
  });
});
