import { open, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { DEFAULT_UNPACKED_BYTES, unpacksTooLarge } from '../limits.js';
import type { ReadTableOptions } from '../options.js';

const BEST_DEFLATE_RATIO = 1032;

export async function* gunzip(
  packed: AsyncIterable<Buffer>,
  path: string,
  options: ReadTableOptions,
): AsyncGenerator<Buffer> {
  const { maxUnpackedBytes = DEFAULT_UNPACKED_BYTES } = options;
  if ((await statedSize(path)) > maxUnpackedBytes) throw unpacksTooLarge(path, maxUnpackedBytes);
  // An error reaches the loop below, so the callback has nothing to do.
  const unpacked: AsyncIterable<Buffer> = pipeline(packed, createGunzip(), () => undefined);
  let size = 0;
  for await (const chunk of unpacked) {
    size += chunk.length;
    if (size > maxUnpackedBytes) throw unpacksTooLarge(path, maxUnpackedBytes);
    yield chunk;
  }
}

/** The size in the last four bytes, if it is plausible. It makes a refusal quick, but may be too low. */
async function statedSize(path: string): Promise<number> {
  const { size } = await stat(path);
  if (size < 4) return 0;
  const file = await open(path);
  try {
    const { buffer } = await file.read(Buffer.alloc(4), 0, 4, size - 4);
    return buffer.readUInt32LE() <= size * BEST_DEFLATE_RATIO ? buffer.readUInt32LE() : 0;
  } finally {
    await file.close();
  }
}
