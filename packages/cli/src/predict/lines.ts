import type { ReadFlags } from '../read-flags.js';
import { CommandError } from '../support/errors.js';

const LONGEST_LINE_MB = 16;
const [LINE_FEED, RETURN] = [10, 13];

type Bytes = AsyncIterable<Buffer>;

/** The start of a stream, up to where `isEnough` or the stream ends, and the whole stream again. */
export async function peek(stream: Bytes, isEnough: (head: Buffer) => boolean): Promise<[head: Buffer, whole: Bytes]> {
  const iterator = stream[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (!isEnough(head)) {
    const next = await iterator.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* whole(): Bytes {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [head, whole()];
}

const isUtf16 = (encoding = ''): boolean => encoding.startsWith('utf-16');

/** The flags for what `withoutUtf16` gives. */
export const afterUtf16 = (flags: ReadFlags): ReadFlags =>
  isUtf16(flags.encoding) ? { ...flags, encoding: undefined } : flags;

/** Windows PowerShell writes UTF-16, with a byte-order mark; without one, it must be `named`. Anything else passes as it is. */
export async function* withoutUtf16(stream: Bytes, named?: string): Bytes {
  const [head, whole] = await peek(stream, (start) => start.length >= 2 || start[0] < 0xfe);
  const marked = { fffe: 'utf-16le', feff: 'utf-16be' }[head.toString('hex', 0, 2)];
  const encoding = marked ?? (isUtf16(named) ? named : undefined);
  if (!encoding) {
    yield* whole;
    return;
  }
  const decoder = new TextDecoder(encoding);
  for await (const chunk of whole) yield Buffer.from(decoder.decode(chunk, { stream: true }));
  yield Buffer.from(decoder.decode());
}

/** The lines that each chunk completes, without their ends. They stay bytes, so that one bad line spoils no other. */
export async function* linesOf(stream: Bytes): AsyncGenerator<Buffer[]> {
  let unfinished: Buffer[] = [];
  let previous = 0;
  for await (const chunk of stream) {
    const lines: Buffer[] = [];
    let start = 0;
    for (let at = 0; at < chunk.length; previous = chunk[at++]) {
      if (chunk[at] !== LINE_FEED && chunk[at] !== RETURN) continue;
      if (chunk[at] === RETURN || previous !== RETURN)
        lines.push(Buffer.concat([...unfinished.splice(0), chunk.subarray(start, at)]));
      start = at + 1;
    }
    unfinished = [...unfinished, chunk.subarray(start)].filter(({ length }) => length > 0);
    if (lines.length > 0) yield lines;
    if (unfinished.reduce((size, { length }) => size + length, 0) > LONGEST_LINE_MB * 2 ** 20)
      throw new CommandError(`A line is longer than ${LONGEST_LINE_MB} MB. Give one item a line.`);
  }
  if (unfinished.length > 0) yield [Buffer.concat(unfinished)];
}
