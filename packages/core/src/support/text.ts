const LONGEST_QUOTE = 300;

/** Any value as short, one-line text for a message. Control characters are escaped, so they cannot steer a terminal. */
export function quote(value: unknown): string {
  const text = render(value).replace(/\p{Cc}/gu, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

function render(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (ArrayBuffer.isView(value)) return `${value.constructor.name} of ${value.byteLength} bytes`;
  const { toString } = value as { toString?: unknown };
  if (!Array.isArray(value) && typeof toString === 'function' && toString !== Object.prototype.toString)
    return String(toString.call(value));
  try {
    return JSON.stringify(value, (_key, part: unknown) => (ArrayBuffer.isView(part) ? render(part) : part));
  } catch {
    return 'an object';
  }
}

/** The first few values, quoted, and how many more there are. */
export function quoteSome(values: Iterable<unknown>, most = 5): string {
  const all = [...values];
  const shown = all.slice(0, most).map(quote).join(', ');
  return all.length > most ? `${shown} and ${all.length - most} more` : shown;
}

/** Such as `1 row` or `1,200 rows`, for a message. */
export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

export function shapeText(shape: readonly number[]): string {
  return `[${shape.join(', ')}]`;
}

/** Orders text the same way on every machine, whatever its locale. */
export function byCodeUnit(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** `mm:ss`, or `h:mm:ss`. */
export function clock(seconds: number): string {
  const whole = Math.round(seconds);
  const [hours, minutes, rest] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60];
  const tail = [minutes, rest].map((part) => String(part).padStart(2, '0')).join(':');
  return hours > 0 ? `${hours}:${tail}` : tail;
}
