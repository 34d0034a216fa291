// The format before PyTorch 1.6: five pickles (a magic number, a version, facts about the system, the object, the keys
// of the storages), then each storage as an 8-byte count and its elements. It is little-endian on every system.
import type { FileHandle } from 'node:fs/promises';
import { readBuffer } from '../files.js';
import { Cursor } from '../pickle/cursor.js';
import { MAX_PICKLE_BYTES } from '../pickle/limits.js';
import { damaged, pickleTooLarge, Problem, Truncated } from '../pickle/problems.js';
import { unpickle } from '../pickle/unpickle.js';
import type { TorchContents } from './contents.js';
import { StorageRecord } from './records.js';

const MAGIC_NUMBER = 0x1950a86a20f9469cfc6cn;
const MAGIC_BYTES = 32;
const VERSION = 1001;
const COUNT_BYTES = 8;
const USUAL_PICKLE_BYTES = 2 ** 20;

interface Pickles {
  root: unknown;
  keys: unknown;
  storages: Map<unknown, StorageRecord>;
  end: number;
}

export function isLegacyTorchFile(start: Buffer): boolean {
  try {
    return unpickle(new Cursor(start.subarray(0, MAGIC_BYTES))) === MAGIC_NUMBER;
  } catch (error) {
    if (error instanceof Problem) return false;
    throw error;
  }
}

export async function openLegacy(file: FileHandle, size: number): Promise<TorchContents> {
  const { root, keys, storages, end } = await readPickles(file, size);
  if (!Array.isArray(keys)) throw damaged('it has no list of storages');
  const starts = new Map<string, number>();
  const storageBytes = new Map<string, number>();
  let position = end;
  for (const key of keys) {
    const storage = storages.get(key);
    if (!storage || starts.has(storage.key)) throw damaged('its list of storages is wrong');
    starts.set(storage.key, position);
    storageBytes.set(storage.key, storage.bytes);
    position += COUNT_BYTES + storage.bytes;
  }
  if (position > size) throw new Truncated();

  async function readStorage({ key, length, bytes }: StorageRecord): Promise<Buffer> {
    const start = starts.get(key);
    if (start === undefined) throw damaged('a storage is missing');
    const begin = start + COUNT_BYTES;
    const count = new Cursor(await readBuffer(file, start, begin)).unsigned(COUNT_BYTES);
    if (count !== length) throw damaged('a storage has the wrong size');
    return readBuffer(file, begin, begin + bytes);
  }
  return { root, bigEndian: false, storageBytes, readStorage };
}

/** Nothing says where the pickles end, so this tries a short start of the file before a long one. */
async function readPickles(file: FileHandle, size: number): Promise<Pickles> {
  for (const length of [USUAL_PICKLE_BYTES, MAX_PICKLE_BYTES]) {
    try {
      return parsePickles(new Cursor(await readBuffer(file, 0, Math.min(length, size))));
    } catch (error) {
      if (!(error instanceof Truncated) || length >= size) throw error;
    }
  }
  throw pickleTooLarge();
}

function parsePickles(input: Cursor): Pickles {
  const [, version] = [unpickle(input), unpickle(input), unpickle(input)];
  if (version !== VERSION) throw damaged(`its version is not ${VERSION}`);
  // Even a storage that the result drops takes up room before the next.
  const storages = new Map<unknown, StorageRecord>();
  const root = unpickle(input, (value) => {
    if (value instanceof StorageRecord) storages.set(value.key, value);
  });
  return { root, keys: unpickle(input), storages, end: input.position };
}
