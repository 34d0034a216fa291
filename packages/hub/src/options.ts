import { HubError, quote } from './errors.js';

export function badOption(name: string, expected: string, value: unknown): HubError {
  return new HubError('BAD_OPTION', `${name} must be ${expected}, but is ${quote(value)}.`);
}

/** Refuses unknown keys: a misspelt `sha256` would otherwise leave a file unchecked. */
export function checkKeys(owner: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null) throw badOption(`The options of ${owner}`, 'an object', options);
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw new HubError('BAD_OPTION', `${owner} has no option ${quote(unknown)}. Its options are ${known.join(', ')}.`);
}

export function checkText(name: string, value: unknown, expected: string): void {
  if (typeof value !== 'string' || value === '' || value.includes('\0')) throw badOption(name, expected, value);
}

export function checkOptionalInteger(name: string, value: number | undefined, least: number): void {
  if (value !== undefined && !(Number.isSafeInteger(value) && value >= least)) {
    throw badOption(name, `a whole number of ${least} or more`, value);
  }
}
