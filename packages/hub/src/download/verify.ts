import { createHash } from 'node:crypto';
import type { FileHandle } from 'node:fs/promises';
import { HubError } from '../errors.js';
import { describeKind, fileKind, SNIFF_BYTES, type FileKind } from '../file-kind.js';
import { readRange } from '../files.js';
import { badOption, checkOptionalInteger } from '../options.js';

/** What a file must match. Checksums are hexadecimal. */
export interface FileChecks {
  /** In bytes. */
  readonly size?: number;
  readonly sha256?: string;
  readonly md5?: string;
  /** The MD5 of the first mebibyte, which is the checksum that fastai publishes. */
  readonly prefixMd5?: string;
}

export const CHECK_OPTIONS = ['size', 'sha256', 'md5', 'prefixMd5'];

const MEBIBYTE = 2 ** 20;

const checksums = [
  { option: 'sha256', label: 'SHA-256', algorithm: 'sha256', digits: 64, covers: Infinity },
  { option: 'md5', label: 'MD5', algorithm: 'md5', digits: 32, covers: Infinity },
  { option: 'prefixMd5', label: 'MD5 over the first MiB', algorithm: 'md5', digits: 32, covers: MEBIBYTE },
] as const;

/** The checks alone, validated and in lower case. `defaults` has those that `options` leaves undefined. */
export function parseChecks(options: FileChecks, defaults: FileChecks = {}): FileChecks {
  const size = options.size ?? defaults.size;
  checkOptionalInteger('size', size, 0);
  const [sha256, md5, prefixMd5] = checksums.map(({ option, digits }) => {
    const value = options[option] ?? defaults[option];
    if (value !== undefined && !new RegExp(`^[0-9a-f]{${digits}}$`, 'i').test(value)) {
      throw badOption(option, `${digits} hexadecimal digits`, value);
    }
    return value?.toLowerCase();
  });
  return { size, sha256, md5, prefixMd5 };
}

export function coversWholeFile({ sha256, md5 }: FileChecks): boolean {
  return sha256 !== undefined || md5 !== undefined;
}

/** Why the file is not the one that is wanted; undefined if it is. */
export async function findFault(
  file: FileHandle,
  name: string,
  checks: FileChecks,
  signal?: AbortSignal,
): Promise<HubError | undefined> {
  const mismatch = await findMismatch(file, checks, signal);
  // A matching checksum settles it, whatever the file looks like.
  if (!mismatch && coversWholeFile(checks)) return undefined;
  return findWrongContent(await readRange(file, 0, SNIFF_BYTES), name) ?? mismatch;
}

export function sizeMismatch(actual: number | string, expected: number): HubError {
  return new HubError('CHECKSUM_MISMATCH', `it has ${actual} bytes, where ${expected} were expected`);
}

async function findMismatch(file: FileHandle, checks: FileChecks, signal?: AbortSignal): Promise<HubError | undefined> {
  const { size } = await file.stat();
  if (checks.size !== undefined && size !== checks.size) return sizeMismatch(size, checks.size);
  for (const { option, label, algorithm, covers } of checksums) {
    const expected = checks[option];
    if (expected === undefined) continue;
    const hash = createHash(algorithm);
    for (let at = 0; at < Math.min(size, covers); at += MEBIBYTE) {
      signal?.throwIfAborted();
      hash.update(await readRange(file, at, at + MEBIBYTE));
    }
    const actual = hash.digest('hex');
    if (actual !== expected) {
      return new HubError('CHECKSUM_MISMATCH', `its ${label} is ${actual}, where ${expected} was expected`);
    }
  }
  return undefined;
}

/** Recognises what portals, mirrors and Git hosts send with status 200 in place of a file. */
export function findWrongContent(start: Uint8Array, name: string): HubError | undefined {
  const standIns: FileKind[] = ['lfsPointer'];
  if (!/\.x?html?$/i.test(name)) standIns.push('html');
  if (/\.(safetensors|pth?|bin|onnx|zip|tar|t?gz|parquet)$/i.test(name)) standIns.push('empty', 'json', 'xml');
  const kind = fileKind(start);
  if (!standIns.includes(kind)) return undefined;
  return new HubError('WRONG_CONTENT', `it is ${describeKind(kind)}, and not the file itself`);
}
