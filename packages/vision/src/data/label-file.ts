import { notify, OnecycleError, quote } from '@onecycle/core';
import { readFile, stat } from 'node:fs/promises';

const LARGEST_FILE = 256 * 2 ** 20;
const DELIMITERS = [',', ';', '\t', '|'];

/** One row of a label file, by column name. */
export type LabelRow = Readonly<Record<string, string>>;

export interface LabelFile {
  readonly columns: readonly string[];
  readonly rows: readonly LabelRow[];
}

/** Reads a CSV file with a header, as text editors and spreadsheets save it. */
export async function readLabelFile(path: string, delimiter?: string): Promise<LabelFile> {
  const refuse = (problem: string, cause?: unknown): never => {
    throw new OnecycleError('BAD_DATA', `${quote(path)} ${problem}`, { cause });
  };
  const found = await stat(path).catch(() => undefined);
  if (!found?.isFile()) return refuse('does not exist. Name the label file with csvFname.');
  if (found.size > LARGEST_FILE) refuse('is past the limit of 256 MiB for a label file. Split it.');

  // Excel's hint at the delimiter is blanked, not cut, so that line numbers stay true.
  const text = decode(await readFile(path), path).replace(/^"?sep=."?(?=[\r\n])/i, '');
  const records = await parse(text, delimiter ?? likeliestDelimiter(text)).catch((error: unknown) =>
    refuse(`is not valid CSV: ${(error as Error).message}. Check its quotes, or give the delimiter.`, error),
  );
  // A title above the header fills only one cell.
  const headerAt = records.findIndex(({ cells }) => cells.length > 1);
  if (headerAt < 0 || headerAt === records.length - 1)
    refuse('needs a header, and under it a file name and a label for each image.');

  const columns = records[headerAt].cells;
  const repeated = columns.find((name, index) => name !== '' && columns.indexOf(name) !== index);
  if (repeated !== undefined) refuse(`has two columns named ${quote(repeated)}. Rename one.`);
  const rows = records.slice(headerAt + 1).map(({ cells, line }) => {
    if (cells.length > columns.length)
      refuse(
        `has ${cells.length} values on line ${line}, for ${columns.length} columns. Put quotes around a value that holds the delimiter.`,
      );
    return Object.fromEntries(columns.map((name, index) => [name, cells.at(index) ?? '']));
  });
  return { columns, rows };
}

function decode(bytes: Uint8Array, path: string): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const lenient = new TextDecoder().decode(bytes);
    if (/[^\p{ASCII}\ufffd]/u.test(lenient)) {
      const line = lenient.slice(0, lenient.indexOf('\ufffd')).split(/\r\n?|\n/).length;
      throw new OnecycleError(
        'BAD_DATA',
        `${quote(path)} mixes UTF-8 with another encoding, first on line ${line}. Save all of it as UTF-8.`,
      );
    }
    notify(`${quote(path)} is not UTF-8, and is read as Windows-1252. If its labels look wrong, save it as UTF-8.`);
    // Node 20 decodes this encoding as Latin-1 unless it is streaming.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** The one that is on the most of the first lines, outside quotes. */
function likeliestDelimiter(text: string): string {
  const lines = text
    .slice(0, 65536)
    .replace(/"[^"]*"/g, '')
    .split(/[\r\n]+/, 50);
  const scores = DELIMITERS.map((delimiter) => lines.filter((line) => line.includes(delimiter)).length);
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

/** The rows that hold anything, trimmed and without empty cells at their ends. */
async function parse(text: string, delimiter: string): Promise<{ cells: string[]; line: number }[]> {
  const csv = await import('csv-parse/sync');
  const options = {
    delimiter,
    info: true,
    trim: true,
    relax_column_count: true,
    relax_quotes: true,
    record_delimiter: ['\r\n', '\n', '\r'],
  };
  return (csv.parse(text, options) as unknown as { record: string[]; info: { lines: number } }[])
    .map(({ record, info }) => {
      const cells = record.map((cell) => cell.trim());
      return { cells: cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1), line: info.lines };
    })
    .filter(({ cells }) => cells.length > 0);
}
