import type { FileHandle } from 'node:fs/promises';
import { Readable } from 'node:stream';
import yauzl from 'yauzl';
import { readRange } from '../files.js';

const CHUNK_BYTES = 2 ** 18;

/**
 * Gives yauzl the bytes of an open file. Its own reader hands a damaged zip64 offset to `fs.read` inside a callback,
 * where the exception cannot be caught and ends the process.
 */
export class ZipReader extends yauzl.RandomAccessReader {
  constructor(
    private readonly file: FileHandle,
    private readonly size: number,
  ) {
    super();
  }

  override read(buffer: Buffer, offset: number, length: number, at: number, done: (error: Error | null) => void): void {
    this.bytes(at, at + length).then((bytes) => {
      buffer.set(bytes, offset);
      done(null);
    }, done);
  }

  override createReadStream({ start, end }: { start: number; end: number }): Readable {
    return Readable.from(this.chunks(start, end), { objectMode: false });
  }

  private async *chunks(start: number, end: number): AsyncGenerator<Uint8Array> {
    for (let at = start; at < end; at += CHUNK_BYTES) yield await this.bytes(at, Math.min(at + CHUNK_BYTES, end));
  }

  private async bytes(start: number, end: number): Promise<Uint8Array> {
    if (end > this.size) throw new Error('it points past its own end');
    return readRange(this.file, start, end);
  }
}
