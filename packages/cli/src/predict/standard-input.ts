import { createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Intake, RowIntake } from '../model/intake.js';
import type { ReadFlags } from '../read-flags.js';
import { CommandError, messageOf } from '../support/errors.js';
import { say } from '../support/terminal.js';
import type { Item, Items } from './item.js';
import { lineItems } from './line-items.js';
import { afterUtf16, peek, withoutUtf16 } from './lines.js';
import { tableItems } from './table-items.js';

export const STANDARD_INPUT = 'standard input';

const LARGEST_IMAGE_MB = 256;
const LOOK_AHEAD = 4096;
const IMAGE_SIGNATURE = /^(\xff\xd8\xff|\x89PNG|GIF8[79]a|RIFF....WEBP|II\*\0|MM\0\*|\0...ftyp)/s;
const PROMPTS = { image: "an image's path", text: 'a text', row: 'a row as JSON' };

/** A broken first line does not make it a table. A brace on a line of its own opens JSON of many lines. */
const isJsonLines = (head: string): boolean => /^\s*(\{[ \t]*\S|$)/.test(head) || /^\s*[^\s[].*[\r\n]+\{ *"/.test(head);

async function imageOf(stream: AsyncIterable<Buffer>): Promise<Item> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > LARGEST_IMAGE_MB * 2 ** 20) throw new CommandError(`The image is over ${LARGEST_IMAGE_MB} MB.`);
    chunks.push(chunk);
  }
  return { input: STANDARD_INPUT, read: () => Buffer.concat(chunks) };
}

/** The reader of tables takes only files. */
async function tableOf(stream: AsyncIterable<Buffer>, intake: RowIntake, flags: ReadFlags): Promise<Iterable<Item[]>> {
  const folder = mkdtempSync(join(tmpdir(), 'onecycle-'));
  const path = join(folder, 'table');
  try {
    await pipeline(stream, createWriteStream(path));
    return await tableItems(path, intake, flags, STANDARD_INPUT);
  } catch (error) {
    throw new CommandError(messageOf(error).replaceAll(path, STANDARD_INPUT), { cause: error });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Lines are answered as they come. One image, or a whole table, is told from them by how it starts. */
export async function* standardInput(intake: Intake, flags: ReadFlags): Items {
  if (process.stdin.isTTY) say(`Type ${PROMPTS[intake.kind]} on each line, and Ctrl-D to end.`);
  const bytes = withoutUtf16(process.stdin, flags.encoding);
  const rest = afterUtf16(flags);
  yield* intake.kind === 'text' ? lineItems(bytes, STANDARD_INPUT, intake, rest) : byItsStart(bytes, intake, rest);
}

async function* byItsStart(bytes: AsyncIterable<Buffer>, intake: Intake, flags: ReadFlags): Items {
  const [head, whole] = await peek(bytes, (start) => start.length > LOOK_AHEAD || /\S.*[\r\n]/.test(start.toString()));
  const isLines = process.stdin.isTTY || isJsonLines(head.toString());
  if (intake.kind === 'image' && IMAGE_SIGNATURE.test(head.toString('latin1', 0, 16))) yield [await imageOf(whole)];
  else if (intake.kind === 'row' && !isLines) yield* await tableOf(whole, intake, flags);
  else yield* lineItems(whole, STANDARD_INPUT, intake, flags);
}
