import type { Cell, ColumnFormat } from '@onecycle/table';

const DAY = 86_400_000;

const dayOfWeek = (date: Date): number => (date.getUTCDay() + 6) % 7;
const shifted = (date: Date, days: number): Date => new Date(date.getTime() + days * DAY);
const dayOfYear = (date: Date): number =>
  Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0, 1)) / DAY) + 1;
const startsPeriod = (date: Date, months: number): boolean =>
  date.getUTCDate() === 1 && date.getUTCMonth() % months === 0;

/** Each part of a date, in UTC, under the name that fastai gives its column. */
export const DATE_PARTS = {
  Year: (date) => date.getUTCFullYear(),
  Month: (date) => date.getUTCMonth() + 1,
  // An ISO week belongs to the year that holds its Thursday.
  Week: (date) => Math.ceil(dayOfYear(shifted(date, 3 - dayOfWeek(date))) / 7),
  Day: (date) => date.getUTCDate(),
  Dayofweek: dayOfWeek,
  Dayofyear: dayOfYear,
  Is_month_end: (date) => startsPeriod(shifted(date, 1), 1),
  Is_month_start: (date) => startsPeriod(date, 1),
  Is_quarter_end: (date) => startsPeriod(shifted(date, 1), 3),
  Is_quarter_start: (date) => startsPeriod(date, 3),
  Is_year_end: (date) => startsPeriod(shifted(date, 1), 12),
  Is_year_start: (date) => startsPeriod(date, 12),
  Hour: (date) => date.getUTCHours(),
  Minute: (date) => date.getUTCMinutes(),
  Second: (date) => date.getUTCSeconds(),
  Elapsed: (date) => Math.floor(date.getTime() / 1000),
} satisfies Record<string, (date: Date) => number | boolean>;

export type DatePart = keyof typeof DATE_PARTS;

export const TIME_PARTS: readonly DatePart[] = ['Hour', 'Minute', 'Second'];

export const hasTimeOfDay = (cell: Cell): boolean => typeof cell === 'number' && cell % DAY !== 0;

/** Every part of a missing date is missing. */
export function partOf(cell: Cell, part: DatePart): Cell {
  return typeof cell === 'number' ? DATE_PARTS[part](new Date(cell)) : null;
}

export const formatOfPart = (part: DatePart): ColumnFormat => ({ type: part.startsWith('Is_') ? 'boolean' : 'number' });
