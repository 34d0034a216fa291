import { decoderFor } from './files/encodings.js';
import { checkOptions, noticeHandler, type ReadTableOptions } from './options.js';

const SAMPLE_BYTES = 16 * 1024;

/**
 * A whole file as text, by the rules that tables are decoded by: without a byte-order mark, and with `\n` for every
 * kind of line end. It needs Node.js.
 *
 * @param source The file's name, for messages.
 */
export function decodeText(
  bytes: Uint8Array,
  source: string,
  options: Pick<ReadTableOptions, 'encoding' | 'onNotice'> = {},
): string {
  checkOptions(options);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const next = decoderFor(buffer.subarray(0, SAMPLE_BYTES), {
    source,
    encoding: options.encoding,
    ifBinary: 'is not plain text. Save it as such, or leave it out.',
    notify: noticeHandler(options),
  });
  return next(buffer) + next();
}
