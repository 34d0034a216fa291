import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { instructionSets } from '../src/addon.js';
import { loadAddon } from '../src/loader.js';
import { forAll, noise, supportedSets, upTo } from './support/harness.js';
import { strangers, validCalls } from './support/valid-calls.js';

const addon = loadAddon() as unknown as Record<string, (...args: unknown[]) => unknown>;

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
  const names = Object.keys(validCalls(1, 1, 1, noise));

  it('has no function that these tests leave out', () => {
    expect(Object.keys(addon).sort()).toEqual(
      [...names, 'bestInstructionSet', 'configure', 'hasBf16', 'multiplyAdds'].sort(),
    );
  });

  it('takes valid calls', () =>
    forAll(sizes, 40, (size) => {
      for (const [name, args] of Object.entries(validCalls(...size, noise)))
        useEach(() => expect(() => addon[name](...args)).not.toThrow());
    }));

  it('answers spoilt calls with a result, a TypeError or a RangeError', async () => {
    const edits = fc.array(fc.array(fc.tuple(fc.nat(99), fc.nat(999)), { minLength: 1, maxLength: 3 }), {
      minLength: 20,
      maxLength: 20,
    });
    const outcomes = new Set<string>();
    await forAll(fc.tuple(fc.tuple(upTo(3), upTo(20), upTo(20)), fc.noBias(edits)), 40, ([size, trials]) => {
      for (const [name, valid] of Object.entries(validCalls(...size, noise))) {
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
    const args = validCalls(2, 3, 4, noise)[name];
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

  it('refuses an LSTM of an odd width in pairs', () => {
    expect(() => addon.pairLstm(1, 2, 3)).toThrow('pairLstm: hidden must be even');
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
