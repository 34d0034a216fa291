import { createReadStream } from 'node:fs';
import type { TableBuilder } from '../columns/table-builder.js';
import { messageOf, TableError } from '../errors.js';
import { decode } from './encodings.js';
import { peek } from './streams.js';

/** Small chunks die young, which keeps the heap small. */
const CHUNK_BYTES = 16 * 1024;
const SAMPLE_CHARACTERS = 64 * 1024;
const IF_BINARY = 'is not text, nor any other kind of table. Save it as CSV, TSV, JSON, JSON Lines, Parquet or xlsx.';
const SIGNATURES = { gzip: '\x1f\x8b', zip: 'PK\x03\x04', parquet: 'PAR1\x15', compound: '\xd0\xcf\x11\xe0' };

/** Picks the format by what the file holds, and loads only that format's parser. */
export async function readFile(path: string, builder: TableBuilder): Promise<void> {
  if (path.includes('\n'))
    throw new TableError('BAD_OPTION', 'A table is read from the path of a file, not from its text.');
  const file = createReadStream(path, { highWaterMark: CHUNK_BYTES });
  try {
    await readBytes(file, path, builder, false);
  } catch (error) {
    throw explain(error, path);
  } finally {
    file.destroy();
  }
}

async function readBytes(
  stream: AsyncIterable<Buffer>,
  path: string,
  builder: TableBuilder,
  unpacked: boolean,
): Promise<void> {
  const { head, whole } = await peek(stream, 8);
  const start = Buffer.concat(head);
  const signature = Object.entries(SIGNATURES).find(
    ([, bytes]) => start.toString('latin1', 0, bytes.length) === bytes,
  )?.[0];
  if (signature === undefined) {
    const file = {
      source: builder.source,
      encoding: builder.options.encoding,
      ifBinary: IF_BINARY,
      notify: builder.notify,
    };
    return readText(decode(whole, start, file), path, builder);
  }
  if (unpacked) throw new TableError('BAD_FILE', `${path}: only text can be read from inside gzip. Unpack it first.`);
  if (signature === 'gzip')
    return readBytes((await import('./gzip.js')).gunzip(whole, path, builder.options), path, builder, true);
  if (signature === 'zip') return (await import('./xlsx/read-xlsx.js')).readXlsx(path, builder);
  if (signature === 'parquet') return (await import('./parquet.js')).readParquet(path, builder);
  throw new TableError(
    'BAD_FILE',
    `${path} is an old .xls workbook, or one with a password. Save it as xlsx, without one.`,
  );
}

async function readText(text: AsyncIterable<string>, path: string, builder: TableBuilder): Promise<void> {
  const { head, whole } = await peek(text, SAMPLE_CHARACTERS);
  const sample = head.join('');
  if (/^\s*<(?:!doctype|html|\?xml|table)\b/i.test(sample))
    throw new TableError('BAD_FILE', `${path} is a web page or XML. Save its table as CSV or xlsx.`);
  const opensJson = /\.(?:jsonl?|ndjson)(?:\.gz)?$/i.test(path) ? /^[ \t]*[[{]/m : /^\s*(?:\{\s*["}]|\[\s*[[\]{])/;
  if (opensJson.test(sample)) await (await import('./json.js')).readJson(whole, builder);
  else await (await import('./delimited.js')).readDelimited(whole, sample, builder);
}

function explain(cause: unknown, path: string): TableError {
  if (cause instanceof TableError) return cause;
  const { code, syscall } = cause as NodeJS.ErrnoException;
  if (code === 'ENOENT') return new TableError('FILE_NOT_FOUND', `${path} does not exist. Check the path.`, { cause });
  if (code === 'EISDIR') return new TableError('FILE_NOT_FOUND', `${path} is a folder. Name a file in it.`, { cause });
  const fix = syscall ? '' : ' It may be damaged or cut short: save or fetch it again.';
  return new TableError('BAD_FILE', `${path} cannot be read (${messageOf(cause)}).${fix}`, { cause });
}
