import { OnecycleError } from './errors.js';
import { quote } from './text.js';

function refuse(name: string, expected: string, value: unknown): never {
  throw new OnecycleError('BAD_OPTION', `${name} must be ${expected}, but is ${quote(value)}.`);
}

/** The bounds of `check.number`. `min` and `max` are allowed values, and `above` and `below` are not. */
export interface NumberRange {
  readonly min?: number;
  readonly max?: number;
  readonly above?: number;
  readonly below?: number;
}

function number(name: string, value: unknown, range: NumberRange = {}): number {
  const { min = -Infinity, max = Infinity, above = -Infinity, below = Infinity } = range;
  if (typeof value === 'number' && value >= min && value <= max && value > above && value < below) return value;
  const limits = Object.entries({ 'at least': min, above, 'at most': max, below })
    .filter(([, limit]) => Number.isFinite(limit))
    .map(([words, limit]) => ` ${words} ${limit}`);
  return refuse(name, limits.length > 0 ? `a number that is${limits.join(' and')}` : 'a finite number', value);
}

function integer(
  name: string,
  value: unknown,
  { min = 1, max = Infinity }: Pick<NumberRange, 'min' | 'max'> = {},
): number {
  if (typeof value === 'number' && Number.isSafeInteger(value) && value >= min && value <= max) return value;
  const upper = Number.isFinite(max) ? ` to ${max}` : ' up';
  return refuse(name, Number.isFinite(min) ? `a whole number from ${min}${upper}` : 'a whole number', value);
}

function oneOf<const Choice>(name: string, value: unknown, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  return refuse(name, `one of ${choices.map(quote).join(', ')}`, value);
}

function boolean(name: string, value: unknown): boolean {
  return typeof value === 'boolean' ? value : refuse(name, 'true or false', value);
}

function text(name: string, value: unknown): string {
  return typeof value === 'string' ? value : refuse(name, 'a string', value);
}

function list<Item>(name: string, value: readonly Item[]): readonly Item[] {
  return Array.isArray(value) ? (value as readonly Item[]) : refuse(name, 'an array', value);
}

function func<Func>(name: string, value: Func): Func {
  return typeof value === 'function' ? value : refuse(name, 'a function', value);
}

function path(name: string, value: string): string {
  return typeof value === 'string' && value !== '' ? value : refuse(name, 'a path', value);
}

const plainSpelling = (key: string): string => key.replaceAll('_', '').toLowerCase();

/** Refuses unknown keys, which JavaScript would ignore in silence. */
function options<Options extends object>(
  owner: string,
  given: Options,
  known: readonly (keyof Options & string)[],
): void {
  const value: unknown = given;
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    refuse(`The options of ${owner}`, `an object, such as { ${known[0]}: … }`, value);
  }
  const unknown = Object.keys(given).find((key) => !(known as readonly string[]).includes(key));
  if (unknown === undefined) return;
  const meant = known.find((key) => plainSpelling(key) === plainSpelling(unknown));
  const fix = meant === undefined ? `Its options are ${known.join(', ')}.` : `Write ${meant}.`;
  throw new OnecycleError('BAD_OPTION', `${owner} has no option ${quote(unknown)}. ${fix}`);
}

/** Checks that take a name and a value, and give the value back or throw `BAD_OPTION`, in the same words everywhere. */
export const check = {
  /** A finite number, within the range if one is given. */
  number,
  /** A whole number, by default from 1 up. */
  integer,
  boolean,
  /** A string. */
  text,
  oneOf,
  /** An array, whose members are not checked. */
  list,
  func,
  /** A string that is not empty. */
  path,
  /** An object with none but the known keys. */
  options,
};
