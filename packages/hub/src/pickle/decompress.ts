import { gunzipSync } from 'node:zlib';
import { codeOf, messageOf } from '../errors.js';
import { Cursor } from './cursor.js';
import { MAX_BZIP2_BLOCKS, MAX_PICKLE_BYTES } from './limits.js';
import { damaged, pastLimit, pickleTooLarge, Problem, Truncated } from './problems.js';

/** fastcore's `save_pickle` compresses by the file's suffix. Here the content decides, since files get renamed. */
export async function decompress(bytes: Buffer): Promise<Buffer> {
  const start = bytes.toString('latin1', 0, 10);
  try {
    if (start.startsWith('\x1f\x8b')) return gunzipSync(bytes, { maxOutputLength: MAX_PICKLE_BYTES });
    return /^BZh\d1AY&SY/.test(start) ? await bunzip2(bytes) : bytes;
  } catch (error) {
    if (error instanceof Problem) throw error;
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') throw pickleTooLarge();
    throw codeOf(error) === 'Z_BUF_ERROR' ? new Truncated() : damaged(messageOf(error));
  }
}

/** The library's own streams neither notice the end of the input nor limit the output. */
async function bunzip2(bytes: Buffer): Promise<Buffer> {
  const { default: bzip2 } = await import('seek-bzip');
  const input = new Cursor(bytes);
  let output = Buffer.alloc(1024);
  let [length, blocks, blockEnd] = [0, 0, 0];
  const stream = new bzip2.Stream();
  stream.readByte = () => input.unsigned(1);
  stream.writeByte = (byte) => {
    // It reads a whole block, and then writes it.
    if (input.position > blockEnd && ++blocks > MAX_BZIP2_BLOCKS) {
      throw pastLimit(`it has more than ${MAX_BZIP2_BLOCKS} bzip2 blocks`);
    }
    blockEnd = input.position;
    if (length === MAX_PICKLE_BYTES) throw pickleTooLarge();
    if (length === output.length) output = Buffer.concat([output], 2 * length);
    output[length++] = byte;
  };
  bzip2.decode(stream, stream);
  return output.subarray(0, length);
}
