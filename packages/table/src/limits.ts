import { TableError } from './errors.js';

export const LIMITS = {
  'characters in a value': 4_000_000,
  'characters in a row': 16_000_000,
  columns: 20_000,
  cells: 1_000_000_000,
  'levels of nesting': 32,
} as const;

export const DEFAULT_UNPACKED_BYTES = 2 ** 30;

export function pastLimit(where: string, limit: keyof typeof LIMITS, fix: string): TableError {
  return new TableError(
    'TOO_LARGE',
    `${where}: past the limit of ${LIMITS[limit].toLocaleString('en')} ${limit}. ${fix}`,
  );
}

export function unpacksTooLarge(source: string, limit: number): TableError {
  const problem = `${source}: unpacks to more than the limit of ${limit.toLocaleString('en')} bytes.`;
  return new TableError('TOO_LARGE', `${problem} If the file is whole and you trust it, raise maxUnpackedBytes.`);
}
