import { type Raw, toRaw } from '../../values/raw.js';

/** A workbook stores dates, times and padded codes as numbers. Only a cell's style tells what its number means. */
export type NumberStyle = (value: number) => Raw;

const DAY = 86_400_000;
const BUILT_IN_DATES = [14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58];
const BUILT_IN_TIMES = [18, 19, 20, 21, 32, 33, 45, 47];

export function numberStyle(id: number, code: string | undefined, from1904: boolean): NumberStyle {
  const symbols = code?.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|general/gi, '') ?? '';
  const isDuration = /\[(?:h+|m+|s+)\]/i.test(code ?? '');
  const isTime = code === undefined ? BUILT_IN_TIMES.includes(id) : /[hs]/i.test(symbols) && !/[dy]/i.test(symbols);
  const isDate = code === undefined ? BUILT_IN_DATES.includes(id) : /[dmy]/i.test(symbols);
  if (isDuration) return (value) => value;
  if (isTime)
    return (days) =>
      days >= 0 && days < 1 ? new Date(Math.round(days * DAY)).toISOString().slice(11, 19) : asDate(days, from1904);
  if (isDate) return (days) => asDate(days, from1904);
  if (/^00+$/.test(symbols))
    return (value) => (Number.isInteger(value) && value >= 0 ? String(value).padStart(symbols.length, '0') : value);
  return (value) => value;
}

function asDate(days: number, from1904: boolean): Raw {
  // Excel counts a 29 February 1900, which never was.
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days < 60 ? 31 : 30);
  return toRaw(new Date(epoch + Math.round(days * DAY))) ?? days;
}
