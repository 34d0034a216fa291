import { accuracy } from '@onecycle/core';
import { TabularDataLoaders, tabularLearner } from '@onecycle/tabular';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { peakMb, residentMb, rounded } from './measure.js';
import { withRepeatedFile } from './repeated-file.js';
import { ADULT } from './table-tasks.js';

/** The time and memory of reading `adult.csv`, repeated to this many rows, and of training on it for an epoch. */
export function costOfRows(data: string, rows = 1_000_000): Promise<object> {
  const idle = residentMb();
  return withRepeatedFile(join(data, 'adult.csv'), rows, async (file) => {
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
  });
}
