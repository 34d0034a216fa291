import { accuracy } from '@onecycle/core';
import { TabularDataLoaders, tabularLearner } from '@onecycle/tabular';
import { mkdtemp, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { peakMb, residentMb, rounded } from './measure.js';
import { ADULT } from './table-tasks.js';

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

/** The time and memory of reading `adult.csv`, repeated to this many rows, and of training on it for an epoch. */
export async function costOfRows(data: string, rows = 1_000_000): Promise<object> {
  const idle = residentMb();
  const folder = await mkdtemp(join(tmpdir(), 'onecycle-bench-'));
  try {
    const file = join(folder, 'rows.csv');
    await writeFile(file, repeated(await readFile(join(data, 'adult.csv')), rows));
    const fileMb = (await stat(file)).size / 2 ** 20;
    const start = performance.now();
    const dls = await TabularDataLoaders.fromCsv(file, ADULT);
    const prepared = { prepare_s: rounded((performance.now() - start) / 1000, 2), prepared_peak_mb: peakMb() };
    using learn = tabularLearner(dls, { metrics: [accuracy] });
    const [{ seconds }] = await learn.fitOneCycle(1);
    const memory = {
      file_mb: rounded(fileMb, 1),
      idle_mb: idle,
      files_above_idle: rounded((peakMb() - idle) / fileMb, 1),
    };
    return { rows, ...prepared, epoch_s: [rounded(seconds, 2)], ...memory };
  } finally {
    await rm(folder, { recursive: true });
  }
}
