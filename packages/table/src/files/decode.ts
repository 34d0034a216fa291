import { isAscii, isUtf8 } from 'node:buffer';
import type { TableBuilder } from '../columns/table-builder.js';
import { TableError } from '../errors.js';
import { countLineBreaks } from './streams.js';

/** Bytes that an encoding cannot explain, with the good text before them in their chunk. */
class Undecodable extends Error {
  constructor(
    problem: string,
    readonly before: string,
  ) {
    super(problem);
  }
}

/** Text with no byte-order mark, and with `\n` for every kind of line end. */
export async function* decode(
  bytes: AsyncIterable<Buffer>,
  head: Buffer,
  builder: TableBuilder,
): AsyncGenerator<string> {
  const encoding = builder.options.encoding ?? wideEncodingOf(head);
  if (!encoding && isBinary(head)) {
    const fix = 'Save it as CSV, TSV, JSON, JSON Lines, Parquet or xlsx.';
    throw new TableError('BAD_FILE', `${builder.source} is not text, nor any other kind of table. ${fix}`);
  }
  let line = 1;
  let atStart = true;
  let afterReturn = false;
  try {
    for await (let text of encoding ? decodeAs(encoding, bytes) : decodeUtf8OrWestern(bytes, builder)) {
      if (text === '') continue;
      if (atStart) text = text.replace(/^\ufeff+/, '');
      if (afterReturn && text.startsWith('\n')) text = text.slice(1);
      atStart = false;
      afterReturn = text.endsWith('\r');
      text = withLineFeeds(text);
      line += countLineBreaks(text);
      yield text;
    }
  } catch (error) {
    if (!(error instanceof Undecodable)) throw error;
    const where = `${builder.source}, line ${line + countLineBreaks(withLineFeeds(error.before))}`;
    const fix = 'Save all of it as UTF-8, or pass its encoding, such as encoding: "windows-1251" or "shift_jis".';
    throw new TableError('BAD_ENCODING', `${where}: the text ${error.message}. ${fix}`);
  }
}

const withLineFeeds = (text: string): string => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);
const upTo = (text: string, pattern: RegExp): string => text.slice(0, Math.max(0, text.search(pattern)));

function isBinary(head: Buffer): boolean {
  const controls = head.filter((byte) => byte < 0x09 || (byte > 0x0d && byte < 0x1b));
  return controls.length > 4 + head.length / 20;
}

function wideEncodingOf([first, second, third, fourth]: Buffer): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0 && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0 && third === 0)) return 'utf-16be';
  return undefined;
}

async function* decodeAs(encoding: string, bytes: AsyncIterable<Buffer>): AsyncGenerator<string> {
  const [strict, lenient] = [new TextDecoder(encoding, { fatal: true }), new TextDecoder(encoding)];
  const next = (chunk?: Buffer): string => {
    const text = lenient.decode(chunk, { stream: chunk !== undefined });
    try {
      strict.decode(chunk, { stream: chunk !== undefined });
    } catch {
      throw new Undecodable(`is not valid ${encoding}`, upTo(text, /\ufffd/));
    }
    return text;
  };
  for await (const chunk of bytes) yield next(chunk);
  yield next();
}

/** The first bytes past ASCII decide between the two, however late they come. */
async function* decodeUtf8OrWestern(bytes: AsyncIterable<Buffer>, builder: TableBuilder): AsyncGenerator<string> {
  let found: 'utf-8' | 'western' | undefined;
  for await (const chunk of wholeCharacters(bytes)) {
    const text = chunk.toString();
    if (isAscii(chunk)) {
      yield text;
    } else if (isUtf8(chunk)) {
      if (found === 'western') throw new Undecodable('mixes UTF-8 with another encoding', upTo(text, /\P{ASCII}/u));
      found = 'utf-8';
      yield text;
    } else {
      // Node 20 decodes this encoding as Latin-1 unless it is streaming.
      const western = new TextDecoder('windows-1252').decode(chunk, { stream: true });
      if (found === 'utf-8' || (!found && /[^\p{ASCII}\ufffd]/u.test(text))) {
        throw new Undecodable('mixes UTF-8 with another encoding, or is in a code page', upTo(text, /\ufffd/));
      }
      // Western languages have few accented letters in a row; other scripts have little else.
      if (/\P{ASCII}{5}/u.test(western))
        throw new Undecodable('is neither UTF-8 nor Windows-1252', upTo(western, /\P{ASCII}{5}/u));
      if (!found)
        builder.notify(
          `${builder.source} is not UTF-8, and is read as Windows-1252. If its text looks wrong, pass encoding.`,
        );
      found = 'western';
      yield western;
    }
  }
}

/** Moves what may be the start of a UTF-8 character from the end of a chunk to the next. */
async function* wholeCharacters(bytes: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let carried: Buffer = Buffer.alloc(0);
  for await (const next of bytes) {
    const chunk = carried.length > 0 ? Buffer.concat([carried, next]) : next;
    const tail = chunk.subarray(-3);
    const lead = tail.findLastIndex((byte) => byte >= 0xc0);
    const end = lead < 0 ? chunk.length : chunk.length - tail.length + lead;
    carried = chunk.subarray(end);
    yield chunk.subarray(0, end);
  }
  yield carried;
}
