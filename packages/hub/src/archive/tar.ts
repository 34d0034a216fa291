import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { Parser, type ReadEntry } from 'tar';
import { unsafeEntry, type Destination } from './destination.js';

const chunking = { chunkSize: 2 ** 18, highWaterMark: 2 ** 18 };

export async function unpackTar(
  archive: string,
  isGzipped: boolean,
  destination: Destination,
  signal?: AbortSignal,
): Promise<void> {
  // The parser calls its listeners during `write`, so whatever they throw comes out of that call.
  const parser = new Parser({ strict: true, onReadEntry: (entry) => addEntry(entry, destination) });
  const seen = { endMarker: false, end: false };
  parser.on('nullBlock', () => (seen.endMarker = true));
  parser.on('eof', () => (seen.end = true));
  parser.on('meta', (text: string) => destination.countBytes(text.length));
  parser.on('ignoredEntry', (entry: ReadEntry) => {
    throw unsupported(entry);
  });
  parser.on('error', (error: Error) => {
    throw error;
  });

  const file = createReadStream(archive, chunking);
  const chunks = isGzipped ? pipeline(file, createGunzip(chunking), () => undefined) : file;
  for await (const chunk of chunks as AsyncIterable<Buffer>) {
    signal?.throwIfAborted();
    // What follows the last entry is read too, because gzip's checksum comes at the very end.
    if (seen.end) destination.countBytes(chunk.length);
    else parser.write(chunk);
  }
  // Cut between two entries, a tar file would otherwise pass for a whole one.
  if (!seen.endMarker) throw new Error('it ends early');
}

function addEntry(entry: ReadEntry, destination: Destination): void {
  const { type, path, size, linkpath = '' } = entry;
  if (type === 'Directory' || type === 'GNUDumpDir') destination.addFolder(path);
  else if (type === 'SymbolicLink') destination.addSymlink(path, linkpath);
  else if (type === 'Link') destination.addHardLink(path, linkpath);
  else if (type === 'File' || type === 'OldFile' || type === 'ContiguousFile') {
    destination.addFile(path, size);
    entry.on('data', (chunk) => destination.write(chunk));
    return;
  } else throw unsupported(entry);
  destination.countBytes(size);
  entry.resume();
}

function unsupported({ path, type }: ReadEntry): Error {
  return unsafeEntry(path, `is of the type ${type}, and not a plain file, folder or link`);
}
