import { isUtf8 } from 'node:buffer';
import { constants } from 'node:fs';
import { text } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { HubError, quote } from '../errors.js';
import { withFile } from '../files.js';
import type { Destination } from './destination.js';
import { ZipReader } from './zip-reader.js';

const MAX_LINK_BYTES = 4096;
const UTF8_FLAG = 0x800;

export async function unpackZip(archive: string, destination: Destination, signal?: AbortSignal): Promise<void> {
  await withFile(archive, async (file, { size }) => {
    const zip = await yauzl.fromRandomAccessReaderPromise(new ZipReader(file, size), size, { decodeStrings: false });
    await addEntries(zip, destination, signal);
  });
}

async function addEntries(zip: ZipFile, destination: Destination, signal?: AbortSignal): Promise<void> {
  for await (const entry of zip.eachEntry()) {
    signal?.throwIfAborted();
    const name = nameOf(entry);
    if (name.endsWith('/')) {
      destination.addFolder(name);
    } else if (isSymlink(entry)) {
      destination.countBytes(entry.uncompressedSize);
      destination.addSymlink(name, await text(contentsOf(zip, entry, name)));
    } else {
      destination.addFile(name, entry.uncompressedSize);
      for await (const chunk of contentsOf(zip, entry, name)) {
        signal?.throwIfAborted();
        destination.write(chunk);
      }
    }
  }
}

/** macOS and many Unix tools write UTF-8 names without the flag that says so. */
function nameOf({ generalPurposeBitFlag: flags, fileNameRaw, extraFields }: Entry): string {
  return yauzl.getFileNameLowLevel(isUtf8(fileNameRaw) ? flags | UTF8_FLAG : flags, fileNameRaw, extraFields, false);
}

function isSymlink({ externalFileAttributes, uncompressedSize }: Entry): boolean {
  const unixMode = externalFileAttributes >>> 16;
  return (unixMode & constants.S_IFMT) === constants.S_IFLNK && uncompressedSize <= MAX_LINK_BYTES;
}

/** yauzl holds an entry to its stated size, but leaves the checksum to its caller. */
async function* contentsOf(zip: ZipFile, entry: Entry, name: string): AsyncGenerator<Buffer> {
  if (!entry.canDecodeFileData()) {
    throw new HubError(
      'BAD_ARCHIVE',
      `its entry ${quote(name)} is encrypted, or compressed by another method than deflate. Unpack it with another tool`,
    );
  }
  let checksum = 0;
  for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
    checksum = crc32(chunk, checksum);
    yield chunk;
  }
  if (checksum !== entry.crc32) throw new Error(`the checksum of ${quote(name)} is wrong`);
}
