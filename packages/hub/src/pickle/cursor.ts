import { MAX_TEXT_BYTES } from './limits.js';
import { pastLimit, Truncated } from './problems.js';

/** Reads bytes in order. A length that the file declares is checked before anything is made of it. */
export class Cursor {
  position = 0;

  constructor(private readonly bytes: Buffer) {}

  take(length: number): Buffer {
    return this.bytes.subarray(this.skip(length), this.position);
  }

  unsigned(width: 1 | 2 | 4 | 8): number {
    const at = this.skip(width);
    return width === 8 ? Number(this.bytes.readBigUInt64LE(at)) : this.bytes.readUIntLE(at, width);
  }

  /** The bytes that follow their own count. */
  counted(width: 1 | 4 | 8): Buffer {
    return this.take(this.unsigned(width));
  }

  line(): string {
    const end = this.bytes.indexOf('\n', this.position);
    if (end < 0) throw new Truncated();
    return this.bytes.toString('latin1', this.skip(end + 1 - this.position), end);
  }

  private skip(length: number): number {
    if (length > this.bytes.length - this.position) throw new Truncated();
    if (length > MAX_TEXT_BYTES) throw pastLimit(`it has a text or bytes of more than ${MAX_TEXT_BYTES / 2 ** 20} MiB`);
    this.position += length;
    return this.position - length;
  }
}
