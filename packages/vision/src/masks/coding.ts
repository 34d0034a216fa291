// From what a mask's pixels hold to the classes that they stand for.
import { categoryBlock, check, type Label, OnecycleError, quote, quoteSome } from '@onecycle/core';
import { type Grid, IGNORED } from './mask.js';
import { badMask, greyOf, hexOf, isGrey, type StoredMask } from './mask-file.js';

/** A palette index or a grey level; or a colour, as `'#rrggbb'`. */
export type PixelValue = number | string;

/** Which classes masks have, and how their pixels stand for them. */
export interface CodingOptions {
  /** The names of the classes. A pixel's value is its class's place in this list, unless `values` says otherwise. */
  readonly codes?: readonly Label[] | undefined;
  /** What the pixels of each class hold, in the order of `codes`, as in `[0, 255]` or `['#000000', '#ff0000']`. */
  readonly values?: readonly PixelValue[] | undefined;
  /** Pixels that hold this, such as 255, count for nothing in the loss and the metrics. */
  readonly ignore?: PixelValue | readonly PixelValue[] | undefined;
}

export const CODING_OPTIONS = ['codes', 'values', 'ignore'] as const;

const MOST_CLASSES = 2 ** 16;
const COLOR = /^#[\da-f]{6}$/i;

export class Coding {
  readonly codes: readonly string[];
  readonly #isByColor: boolean;
  readonly #hasValues: boolean;
  readonly #classes = new Map<number, number>();

  constructor({ codes = [], values, ignore = [] }: CodingOptions) {
    check.integer('The number of codes', check.list('codes', codes).length, { min: 2, max: MOST_CLASSES });
    this.codes = categoryBlock({ vocab: codes }).vocab ?? [];
    if (values)
      check.oneOf('The length of values, which is that of codes,', check.list('values', values).length, [codes.length]);
    this.#hasValues = values !== undefined;
    this.#isByColor = typeof values?.[0] === 'string';
    this.codes.forEach((_, id) => {
      const value = this.#parsed('values', values ? values[id] : id);
      if (this.#classes.has(value))
        throw new OnecycleError('BAD_OPTION', `values lists ${quote(values?.[id])} twice. Give each class its own.`);
      this.#classes.set(value, id);
    });
    for (const value of [ignore].flat()) this.#classes.set(this.#parsed('ignore', value), IGNORED);
  }

  classesOf(name: string, stored: StoredMask): Grid {
    const values = this.#isByColor ? colorsOf(name, stored) : this.#numbersOf(name, stored);
    const data = new Int32Array(values.length);
    // Neighbours are mostly alike, so few pixels need a look-up.
    let [last, id] = [NaN, 0];
    for (let pixel = 0; pixel < values.length; pixel++) {
      if (values[pixel] !== last) id = this.#classes.get((last = values[pixel])) ?? this.#refuseStrays(name, values);
      data[pixel] = id;
    }
    return { data, width: stored.width, height: stored.height };
  }

  #parsed(option: string, value: unknown): number {
    if (!this.#isByColor) return check.integer(`Each of ${option}`, value, { min: -(2 ** 31), max: 2 ** 31 - 1 });
    if (typeof value === 'string' && COLOR.test(value)) return parseInt(value.slice(1), 16);
    const message = `As values starts with a colour, each of ${option} must be one, such as "#ff8000", but one is ${quote(value)}.`;
    throw new OnecycleError('BAD_OPTION', message);
  }

  #numbersOf(name: string, { data, holds, palette, onlyColors }: StoredMask): Int32Array {
    const askForColors = (found: string, colors: readonly number[], or = 'save it as a grey or palette PNG'): never => {
      const fix = `List the colour of each class in values, or ${or}. Its colours are ${quoteSome(colors.map(hexOf))}.`;
      throw badMask(name, `${found} ${fix}`);
    };
    if (holds === 'colors') {
      if (onlyColors === undefined && data.every(isGrey)) return data.map((color) => color & 255);
      askForColors(onlyColors ?? 'holds colours, and not the numbers of classes.', distinct(data));
    }
    // Tools that shrink PNGs store a grey one under a palette of their own, whose indices mean nothing.
    const used = palette?.every(isGrey) && new Set(palette).size === palette.length ? distinct(data) : [];
    const greys = used.map((index) => palette?.at(index) ?? 0);
    if (greys.some((grey, at) => grey !== greyOf(used[at])) && greys.every((grey) => this.#classes.has(grey & 255))) {
      const found = 'has a palette of greys, and either its indices or those grey levels could be the classes.';
      askForColors(found, greys, 'save it as a grey PNG');
    }
    return data;
  }

  #refuseStrays(name: string, values: Int32Array): never {
    const strays = distinct(values).filter((value) => !this.#classes.has(value));
    const written = strays.map((value) => (this.#isByColor ? hexOf(value) : value));
    const { length } = this.codes;
    const known = this.#hasValues
      ? `values does not list ${strays.length === 1 ? 'it' : 'them'}`
      : `the ${length} codes are numbered 0 to ${length - 1}`;
    const asClass = this.#hasValues
      ? 'add it to codes and values'
      : length === 2
        ? `pass { values: [0, ${strays[0]}] }`
        : 'add it to codes, and list what the pixels of each class hold in values';
    const fix =
      strays.length === 1
        ? `If that marks pixels without a label, pass { ignore: ${quote(written[0])} }. If it is a class, ${asClass}.`
        : 'List every class in codes, and what its pixels hold in values. If the mask was ever resized smoothly or saved as JPEG, its edges are blends: make it again.';
    throw badMask(name, `holds ${quoteSome(written)}, but ${known}. ${fix}`);
  }
}

const distinct = (values: Int32Array): number[] => [...new Set(values)].sort((a, b) => a - b);

function colorsOf(name: string, { data, holds, palette }: StoredMask): Int32Array {
  if (holds === 'colors') return data;
  if (data.some((value) => value < 0 || value > 255))
    throw badMask(name, 'holds numbers that are no grey levels, but values lists colours. List its numbers there.');
  return data.map((value) => palette?.[value] ?? greyOf(value));
}
