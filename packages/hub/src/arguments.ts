import { HubError, quote } from './errors.js';

export function invalidArgument(name: string, expected: string, value: unknown): HubError {
  return new HubError('INVALID_ARGUMENT', `${name} must be ${expected}, but is ${quote(value)}.`);
}

export function checkText(name: string, value: unknown, expected: string): void {
  if (typeof value !== 'string' || value === '' || value.includes('\0')) throw invalidArgument(name, expected, value);
}

export function checkOptionalInteger(name: string, value: number | undefined, least: number): void {
  if (value !== undefined && !(Number.isSafeInteger(value) && value >= least)) {
    throw invalidArgument(name, `a whole number of ${least} or more`, value);
  }
}
