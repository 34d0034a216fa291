import type { Raw } from './raw.js';

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INTEGER = /^[+-]?\d+$/;
const NEGATIVE_IN_ACCOUNTS = /^(?:\((\d.*)\)|(\d.*)-)$/;
const POINT_OF_THOUSANDS = /\.\d{3}(?!\d)/;
const LONGEST = 400;

function withGroups(decimal: string, thousands: string): RegExp {
  const inThrees = String.raw`[1-9]\d{0,2}([${thousands} '’\u00a0\u2009\u202f])\d{3}(?:\1\d{3})*`;
  const inLakhs = String.raw`[1-9]\d?(?:[${thousands}]\d\d)+[${thousands}]\d{3}`;
  const whole = decimal === '.' ? `${inThrees}|${inLakhs}` : inThrees;
  return new RegExp(String.raw`^[+-]?(?:${whole}|\d*)(?:[${decimal}]\d+)?(?:e[+-]?\d+)?$`, 'i');
}

const GROUPED = { '.': withGroups('.', ','), ',': withGroups(',', '.') };
const NOT_OF_THE_VALUE = { '.': /[^\d.e+-]/gi, ',': /[^\d,e+-]/gi };

/** Replaces full-width digits and the typographic minus. */
const toAscii = (text: string): string =>
  text.replace(/[\u2212\uff0b-\uff19]/g, (sign) => (sign === '\u2212' ? '-' : sign.normalize('NFKC')));

function fromText(text: string, decimal: '.' | ','): number {
  if (text === '' || text.length > LONGEST) return NaN;
  if ((decimal === '.' ? PLAIN : INTEGER).test(text)) return Number(text);
  if (decimal === ',' && text.includes('.') && !POINT_OF_THOUSANDS.test(text)) return NaN;
  const ascii = toAscii(text).replace(NEGATIVE_IN_ACCOUNTS, '-$1$2');
  return GROUPED[decimal].test(ascii) ? Number(ascii.replace(NOT_OF_THE_VALUE[decimal], '').replace(',', '.')) : NaN;
}

/** NaN unless it is a finite number when written with this decimal mark. */
export function readNumber(raw: Raw, decimal: '.' | ','): number {
  const value = typeof raw === 'number' ? raw : fromText(raw, decimal);
  return Number.isFinite(value) ? value : NaN;
}

/** Digits that a number would not give back: a leading zero, or an integer past 2^53. */
export function isCode(raw: Raw): boolean {
  if (typeof raw === 'number') return false;
  return /^0\d/.test(raw) || (raw.length > 15 && INTEGER.test(raw) && !Number.isSafeInteger(Number(raw)));
}

/** Such as $12, 12% or 12 kg. */
export function hasUnit(raw: Raw): boolean {
  return (
    typeof raw === 'string' &&
    raw.length < 30 &&
    /^-?(?:\p{Sc} ?-?[\d.,]+|[\d.,]+(?:\s?[\p{Sc}%]|\s[\p{L}°]{1,4}))$/u.test(raw)
  );
}
