import { PlotError } from './errors.js';
import { quote } from './text/escape.js';

/** Throws unless the value suits. `name` is its path from the call, such as `lineChart: series[0].x`. */
export type Rule = (value: unknown, name: string) => void;

export function check(holds: boolean, message: string): asserts holds {
  if (!holds) throw new PlotError('BAD_OPTION', message);
}

export function checkLimit(count: number, limit: number, what: string, fix: string): void {
  if (count > limit) throw new PlotError('TOO_LARGE', `${what}: ${count} is over the limit of ${limit}. ${fix}`);
}

export function rule(expected: string, accepts: (value: unknown) => boolean): Rule {
  return (value, name) => {
    if (accepts(value)) return;
    const shown = typeof value === 'string' ? quote(value) : typeof value === 'number' ? String(value) : undefined;
    throw new PlotError('BAD_OPTION', `${name} must be ${expected}${shown === undefined ? '' : `, not ${shown}`}.`);
  };
}

export const text = rule('a string', (value) => typeof value === 'string');
export const flag = rule('true or false', (value) => typeof value === 'boolean');
export const number = rule('a number', (value) => typeof value === 'number');
const array = rule('an array', Array.isArray);
const object = rule('an object', (value) => typeof value === 'object' && value !== null && !Array.isArray(value));
const arrayLike = rule(
  'an array of numbers',
  (value) => typeof value === 'object' && value !== null && 'length' in value,
);

export const oneOf = (...choices: string[]): Rule =>
  rule(choices.map(quote).join(' or '), (value) => choices.includes(value as string));

export const between = (low: number, high: number): Rule =>
  rule(`a number from ${low} to ${high}`, (value) => typeof value === 'number' && value >= low && value <= high);

export const whole = (low: number, high = Infinity): Rule =>
  rule(
    high === Infinity ? `a whole number, ${low} or more` : `a whole number from ${low} to ${high}`,
    (value) => Number.isInteger(value) && (value as number) >= low && (value as number) <= high,
  );

export const numbers: Rule = (value, name) => {
  arrayLike(value, name);
  const items = value as ArrayLike<unknown>;
  for (let i = 0; i < items.length; i++) if (typeof items[i] !== 'number') number(items[i], `${name}[${i}]`);
};

export function listOf(item: Rule): Rule {
  return (value, name) => {
    array(value, name);
    for (const [i, each] of (value as unknown[]).entries()) item(each, `${name}[${i}]`);
  };
}

/** An object with the required fields, any of the optional ones, and no others. */
export function fields(required: Record<string, Rule>, optional: Record<string, Rule> = {}): Rule {
  const known = [...Object.keys(required), ...Object.keys(optional)];
  return (value, name) => {
    object(value, name);
    const given = value as Record<string, unknown>;
    for (const key of Object.keys(given)) {
      check(known.includes(key), `${name} has an unknown key, ${quote(key)}. It takes ${known.join(', ')}.`);
    }
    for (const [key, each] of Object.entries(required)) each(given[key], `${name}.${key}`);
    for (const [key, each] of Object.entries(optional))
      if (given[key] !== undefined) each(given[key], `${name}.${key}`);
  };
}
