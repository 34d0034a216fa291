import { checkOptions, type ReadOptions } from '../options.js';
import { decoderFor } from './decode.js';

const SAMPLE_BYTES = 16 * 1024;

/** A whole file as text, by the rules that tables are decoded by. `source` names it in messages. */
export function decodeText(
  bytes: Buffer,
  source: string,
  options: Pick<ReadOptions, 'encoding'> & Required<Pick<ReadOptions, 'onNotice'>>,
): string {
  checkOptions(options);
  const next = decoderFor(bytes.subarray(0, SAMPLE_BYTES), {
    source,
    encoding: options.encoding,
    ifBinary: 'is not plain text. Save it as such, or leave it out.',
    notify: options.onNotice,
  });
  return next(bytes) + next();
}
