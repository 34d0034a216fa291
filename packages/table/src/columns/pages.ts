import type { Raw } from '../values/raw.js';

const LONGEST_JOIN = 2 ** 27;
const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10];
/** Short, and with no sign or zero that writing the number out again would lose. */
const SHORT_DECIMAL = /^(?=.{1,12}$)(?:0|-?[1-9]\d*|-?0(?=\.0*[1-9])|0(?=\.))(?:\.\d+)?$/;
const BLANK = 255;

/** Consecutive values of a column, packed with no object for each, and without loss. */
export interface Page {
  readonly length: number;
  /** Whether `meant` gives numbers that need no parsing. */
  readonly isNumeric: boolean;
  written(index: number): Raw;
  /** As good as `written` for all but text. */
  meant(index: number): Raw;
}

/** A copy, because V8's slice of a string keeps the whole of that string alive. */
export const detached = (raw: Raw): Raw => (typeof raw === 'string' ? ` ${raw}`.slice(1) : raw);

export function pack(values: readonly Raw[]): Page {
  if (values.every((raw) => typeof raw === 'number' || raw === '')) return pageOfNumbers(narrowed(values));
  const packed = values.every((raw) => typeof raw === 'string')
    ? (packDecimals(values) ?? packText(values))
    : undefined;
  return packed ?? pageOfAnything(values.map(detached));
}

function narrowed(values: readonly Raw[]): Float32Array | Float64Array {
  const numbers = new Float64Array(values.map((raw) => (raw === '' ? NaN : Number(raw))));
  return numbers.every((value) => Object.is(Math.fround(value), value)) ? new Float32Array(numbers) : numbers;
}

/** Five bytes a value: its digits, and how many of them follow the point. */
function packDecimals(texts: readonly string[]): Page | undefined {
  const digits = new Int32Array(texts.length);
  const places = new Uint8Array(texts.length).fill(BLANK);
  for (let index = 0; index < texts.length; index++) {
    const text = texts[index];
    if (text === '') continue;
    if (!SHORT_DECIMAL.test(text)) return undefined;
    const point = text.indexOf('.');
    places[index] = point < 0 ? 0 : text.length - point - 1;
    const scaled = Math.round(Number(text) * POWERS_OF_TEN[places[index]]);
    if (Math.abs(scaled) >= 2 ** 31) return undefined;
    digits[index] = scaled;
  }
  // Before three digits a point may separate thousands, unless another value proves it to be the decimal mark.
  const proof = places.findIndex((count) => count !== 0 && count !== 3 && count !== BLANK);
  return proof < 0 && places.includes(3) ? undefined : pageOfDecimals(digits, places, proof);
}

function packText(texts: readonly string[]): Page | undefined {
  let total = 0;
  const ends = texts.map((text) => (total += text.length));
  if (total > LONGEST_JOIN) return undefined;
  return pageOfText(texts.join(''), total < 2 ** 16 ? new Uint16Array(ends) : new Uint32Array(ends));
}

// Pages are made apart from their packing, so that their closures hold nothing unpacked.

function pageOfDecimals(digits: Int32Array, places: Uint8Array, proof: number): Page {
  const value = (index: number): number => digits[index] / POWERS_OF_TEN[places[index]];
  const written = (index: number): Raw => (places[index] === BLANK ? '' : value(index).toFixed(places[index]));
  const meant = (index: number): Raw => (index === proof || places[index] === BLANK ? written(index) : value(index));
  return { length: digits.length, isNumeric: true, written, meant };
}

function pageOfNumbers(numbers: Float32Array | Float64Array): Page {
  return plainPage(numbers.length, true, (index) => (Number.isNaN(numbers[index]) ? '' : numbers[index]));
}

function pageOfText(joined: string, ends: Uint16Array | Uint32Array): Page {
  return plainPage(ends.length, false, (index) => joined.slice(index === 0 ? 0 : ends[index - 1], ends[index]));
}

function pageOfAnything(values: readonly Raw[]): Page {
  return plainPage(values.length, false, (index) => values[index]);
}

function plainPage(length: number, isNumeric: boolean, at: (index: number) => Raw): Page {
  return { length, isNumeric, written: at, meant: at };
}
