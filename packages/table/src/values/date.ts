import type { Raw } from './raw.js';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const TIME = String.raw`(?:(?:T|,? +)(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?(?:\s?(?<half>[ap])m)?`;
const ZONE = String.raw` ?(?:Z|UTC|GMT)?(?:(?<sign>[+-])(?<zoneHours>[01]\d)(?::?(?<zoneMinutes>[0-5]\d))?)?)?`;
const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?`;
const MONTH_NAME = String.raw`(?<month>[a-z]{3,9})\.?`;
const YEAR = String.raw`(?<year>\d{4}|\d\d)`;

const LAYOUTS = [
  String.raw`(?<year>\d{4})(?<mark>[-/.])(?<month>\d\d?)\k<mark>(?<day>\d\d?)`,
  // The look-ahead leaves out version numbers such as 1.2.10.
  String.raw`(?!(?:\d\.\d\d?|\d\d\.\d)\.\d\d$)(?<first>\d\d?)(?<mark>[-/.])(?<next>\d\d?)\k<mark>${YEAR}`,
  String.raw`${WEEKDAY}${DAY}\.?[- /]?${MONTH_NAME},?[- /]?${YEAR}`,
  String.raw`${WEEKDAY}${MONTH_NAME}[- ]${DAY}(?:, ?|[- ])${YEAR}`,
].map((layout) => new RegExp(`^${layout}${TIME}${ZONE}$`, 'i'));

type Parts = Partial<Record<string, string>>;

/** Milliseconds since 1970, or NaN unless it is a date in this order. Without a zone, it is in UTC. */
export function readDate(raw: Raw, order: 'dmy' | 'mdy'): number {
  if (typeof raw === 'number' || raw.length > 64) return NaN;
  for (const layout of LAYOUTS) {
    const parts: Parts | undefined = layout.exec(raw)?.groups;
    if (parts) return startOfDay(parts, order) + timeOfDay(parts);
  }
  return NaN;
}

function startOfDay({ year = '', month, day, first, next }: Parts, order: 'dmy' | 'mdy'): number {
  const monthIndex = indexOfMonth(month ?? (order === 'dmy' ? next : first) ?? '');
  const dayOfMonth = Number(day ?? (order === 'dmy' ? first : next));
  // As in POSIX, two digits are a year from 1969 to 2068.
  const century = year.length === 4 ? 0 : Number(year) < 69 ? 2000 : 1900;
  const date = new Date(0);
  date.setUTCFullYear(century + Number(year), monthIndex, dayOfMonth);
  return date.getUTCMonth() === monthIndex ? date.getTime() : NaN;
}

function indexOfMonth(month: string): number {
  return month.length < 3 ? Number(month) - 1 : MONTHS.findIndex((name) => name.startsWith(month.toLowerCase()));
}

function timeOfDay({
  hour,
  minute,
  second = '0',
  fraction = '',
  half,
  sign,
  zoneHours = '0',
  zoneMinutes = '0',
}: Parts): number {
  if (hour === undefined) return 0;
  if (Number(hour) > (half ? 12 : 23) || Number(minute) > 59 || Number(second) > 60) return NaN;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
  const offset = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  const seconds = (hours * 60 + Number(minute) - offset) * 60 + Number(second);
  return seconds * 1000 + Number(fraction.padEnd(3, '0').slice(0, 3));
}
