import { isAscii, isUtf8 } from 'node:buffer';
import { TableError } from '../errors.js';
import type { ReadTableOptions } from '../options.js';
import { countLineBreaks } from './streams.js';

export interface TextSource extends Pick<ReadTableOptions, 'encoding'> {
  /** Names the file in messages. */
  readonly source: string;
  /** What to say after that name, if the file is binary. */
  readonly ifBinary: string;
  readonly notify: (message: string) => void;
}

/** Takes a file's chunks in turn, and then nothing, to say that it has ended. */
type ChunkDecoder = (chunk?: Buffer) => string;

/** Bytes that an encoding cannot explain, with the good text before them in their chunk. */
class Undecodable extends Error {
  constructor(
    problem: string,
    readonly before: string,
  ) {
    super(problem);
  }
}

/** Gives text with no byte-order mark, and with `\n` for every kind of line end. `head` is the start of the file. */
export function decoderFor(head: Buffer, file: TextSource): ChunkDecoder {
  const encoding = file.encoding ?? wideEncodingOf(head);
  if (!encoding && isBinary(head)) throw new TableError('BAD_FILE', `${file.source} ${file.ifBinary}`);
  const decodeChunk = encoding ? decoderOf(encoding) : byWholeCharacters(utf8OrWestern(file));
  let line = 1;
  let atStart = true;
  let afterReturn = false;
  return (chunk) => {
    try {
      let text = decodeChunk(chunk);
      if (text === '') return text;
      if (atStart) text = text.replace(/^\ufeff+/, '');
      if (afterReturn && text.startsWith('\n')) text = text.slice(1);
      atStart = false;
      afterReturn = text.endsWith('\r');
      text = withLineFeeds(text);
      line += countLineBreaks(text);
      return text;
    } catch (error) {
      if (!(error instanceof Undecodable)) throw error;
      const where = `${file.source}, line ${line + countLineBreaks(withLineFeeds(error.before))}`;
      const fix = 'Save all of it as UTF-8, or pass its encoding, such as encoding: "windows-1251" or "shift_jis".';
      throw new TableError('BAD_ENCODING', `${where}: the text ${error.message}. ${fix}`);
    }
  };
}

export async function* decode(bytes: AsyncIterable<Buffer>, head: Buffer, file: TextSource): AsyncGenerator<string> {
  const next = decoderFor(head, file);
  for await (const chunk of bytes) yield* nonEmpty(next(chunk));
  yield* nonEmpty(next());
}

const nonEmpty = (text: string): string[] => (text === '' ? [] : [text]);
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

function decoderOf(encoding: string): ChunkDecoder {
  const [strict, lenient] = [new TextDecoder(encoding, { fatal: true }), new TextDecoder(encoding)];
  return (chunk) => {
    const text = lenient.decode(chunk, { stream: chunk !== undefined });
    try {
      strict.decode(chunk, { stream: chunk !== undefined });
    } catch {
      throw new Undecodable(`is not valid ${encoding}`, upTo(text, /\ufffd/));
    }
    return text;
  };
}

/** The first bytes past ASCII decide between the two, however late they come. */
function utf8OrWestern({ source, notify }: TextSource): (chunk: Buffer) => string {
  let found: 'utf-8' | 'western' | undefined;
  return (chunk) => {
    const text = chunk.toString();
    if (isAscii(chunk)) return text;
    if (isUtf8(chunk)) {
      if (found === 'western') throw new Undecodable('mixes UTF-8 with another encoding', upTo(text, /\P{ASCII}/u));
      found = 'utf-8';
      return text;
    }
    // Node 20 decodes this encoding as Latin-1 unless it is streaming.
    const western = new TextDecoder('windows-1252').decode(chunk, { stream: true });
    if (found === 'utf-8' || (!found && /[^\p{ASCII}\ufffd]/u.test(text))) {
      throw new Undecodable('mixes UTF-8 with another encoding, or is in a code page', upTo(text, /\ufffd/));
    }
    // Western languages have few accented letters in a row; other scripts have little else.
    if (/\P{ASCII}{5}/u.test(western))
      throw new Undecodable('is neither UTF-8 nor Windows-1252', upTo(western, /\P{ASCII}{5}/u));
    if (!found) notify(`${source} is not UTF-8, and is read as Windows-1252. If its text looks wrong, pass encoding.`);
    found = 'western';
    return western;
  };
}

/** Moves what may be the start of a UTF-8 character from the end of a chunk to the next. */
function byWholeCharacters(decodeChunk: (chunk: Buffer) => string): ChunkDecoder {
  let carried: Buffer = Buffer.alloc(0);
  return (next) => {
    if (!next) return decodeChunk(carried);
    const chunk = carried.length > 0 ? Buffer.concat([carried, next]) : next;
    const tail = chunk.subarray(-3);
    const lead = tail.findLastIndex((byte) => byte >= 0xc0);
    const end = lead < 0 ? chunk.length : chunk.length - tail.length + lead;
    carried = chunk.subarray(end);
    return decodeChunk(chunk.subarray(0, end));
  };
}
