import { CommandError, messageOf } from './errors.js';

const DEEPEST_NESTING = 16;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function nestsDeeperThan(limit: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return limit === 0 || Object.values(value).some((member) => nestsDeeperThan(limit - 1, member));
}

export function parseJson(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new CommandError(`This is not JSON: ${messageOf(error)}.`, { cause: error });
  }
  if (nestsDeeperThan(DEEPEST_NESTING, value))
    throw new CommandError(`This JSON nests more than ${DEEPEST_NESTING} deep.`);
  return value;
}
