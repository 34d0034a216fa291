import { clamp, exponential, fixed, range } from './numbers.js';
import type { Tick } from './svg/vega.js';

/** How an axis places its values. */
export type ScaleType = 'linear' | 'log';

export interface Scale {
  readonly type: ScaleType;
  readonly low: number;
  readonly high: number;
  /** Ticks stand only at whole numbers, as suits epochs and counts. */
  readonly whole?: boolean;
}

export const canPlace = (type: ScaleType, value: number): boolean =>
  Number.isFinite(value) && (type === 'linear' || value > 0);

/** 0 at the low end and 1 at the high end. Halving keeps the span of the largest numbers finite. */
export function place({ type, low, high }: Scale, value: number): number {
  const warp = type === 'log' ? Math.log10 : (each: number): number => each / 2;
  return clamp((warp(value) - warp(low)) / (warp(high) - warp(low)), -1e9, 1e9);
}

/** A scale that shows an extent, with a share of it to spare at each end. The extent may be empty or a single value. */
export function scaleOver(type: ScaleType, [low, high]: readonly [number, number], spare: number): Scale {
  const finite = (value: number): number =>
    clamp(value, type === 'log' ? Number.MIN_VALUE : -Number.MAX_VALUE, Number.MAX_VALUE);
  if (low > high) return type === 'log' ? { type, low: 1, high: 10 } : { type, low: 0, high: 1 };
  const constant = high - low <= Math.max(Math.abs(high) * 1e-12, type === 'log' ? 0 : 1e-300);
  if (type === 'log') {
    const factor = constant ? 3 : 10 ** ((Math.log10(high) - Math.log10(low)) * spare);
    return { type, low: finite(low / factor), high: finite(high * factor) };
  }
  const flat = Math.abs(high) > 1e-290 ? Math.abs(high) / 10 : 1;
  const margin = constant ? flat : high * spare - low * spare;
  return { type, low: finite(low - margin), high: finite(high + margin) };
}

/** Multiples of 1, 2 or 5 times a power of ten: as many as there can be, up to `most`. */
function roundValues(low: number, high: number, most: number, whole: boolean): { values: number[]; power: number } {
  const start = Math.floor(Math.log10(high / most - low / most));
  for (let power = whole ? Math.max(0, start) : start; ; power++) {
    for (const digit of [1, 2, 5]) {
      const step = Number(`${digit}e${power}`);
      const first = Math.ceil(low / step - 1e-6);
      const count = Math.floor(high / step + 1e-6) - first + 1;
      if (count > most) continue;
      return { values: range(count).map((i) => Number(`${(first + i) * digit}e${power}`)), power };
    }
  }
}

function linearTicks({ low, high, whole = false }: Scale, most: number): [number, string][] {
  const { values, power } = roundValues(low, high, most, whole);
  const size = Math.max(Math.abs(low), Math.abs(high));
  const plain = size < 1e7 && size >= 1e-3;
  const write = (value: number): string => (plain ? fixed(value, Math.max(0, -power)) : exponential(value, 15));
  return values.map((value) => [value, value === 0 ? '0' : write(value)]);
}

function logTicks(scale: Scale, most: number): [number, string][] {
  const [low, high] = [Math.log10(scale.low), Math.log10(scale.high)];
  const inside = (value: number): boolean => value >= scale.low * (1 - 1e-6) && value <= scale.high * (1 + 1e-6);
  const fine = range(Math.ceil(high - low) + 2)
    .flatMap((i) => [1, 2, 5].map((digit) => Number(`${digit}e${Math.floor(low) + i}`)))
    .filter(inside);
  if (fine.length < 3) return linearTicks(scale, most);
  const values =
    fine.length <= most ? fine : roundValues(low, high, most, true).values.map((power) => Number(`1e${power}`));
  const plain = values.every((value) => value >= 1e-3 && value < 1e6);
  return values.map((value) => [value, plain ? value.toLocaleString('en-US') : exponential(value, 1)]);
}

/** Round values along an axis `length` long: at most `most`, and fewer if their labels, each `sizeOf` long, would touch. */
export function ticksOf(scale: Scale, length: number, most: number, sizeOf: (label: string) => number): Tick[] {
  for (let count = Math.max(2, Math.floor(most)); ; count--) {
    const ticks = (scale.type === 'log' ? logTicks : linearTicks)(scale, count).map(([value, label]) => ({
      at: clamp(place(scale, value), 0, 1),
      label,
    }));
    const apart = ticks.every(
      (tick, i) =>
        i === 0 || (tick.at - ticks[i - 1].at) * length >= (sizeOf(tick.label) + sizeOf(ticks[i - 1].label)) / 2,
    );
    if (apart) return ticks;
    if (count === 2) return ticks.slice(0, 1);
  }
}
