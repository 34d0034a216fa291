import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inTemporaryFolder } from './measure.js';

/** The header, and then the file's rows over and over, in pieces that are small beside what is measured. */
function* repeated(csv: Buffer, rows: number): Generator<Buffer> {
  const firstRow = csv.indexOf('\n') + 1;
  yield csv.subarray(0, firstRow);
  for (let left = rows; left > 0;) {
    let end = firstRow;
    for (; left > 0 && end < csv.length; left--) end = csv.indexOf('\n', end) + 1 || csv.length;
    yield csv.subarray(firstRow, end);
  }
}

/** Lends a file that repeats the lines of a CSV to this many rows. */
export function withRepeatedFile<Result>(
  source: string,
  rows: number,
  use: (file: string) => Promise<Result>,
): Promise<Result> {
  return inTemporaryFolder(async (folder) => {
    const file = join(folder, 'rows.csv');
    await writeFile(file, repeated(await readFile(source), rows));
    return use(file);
  });
}
