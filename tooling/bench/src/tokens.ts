import { awdLstm, languageModelLearner, TextDataLoaders } from '@onecycle/text';
import { join } from 'node:path';
import { peakMb, rounded } from './measure.js';
import { withRepeatedFile } from './repeated-file.js';

/** So small that the text, and not the model, decides the memory. */
const TINY = { embSz: 32, nHid: 64, nLayers: 2 };

/** The time and memory of an epoch of a language model on `imdb_sample.csv`, repeated to this many rows. */
export function costOfTokens(data: string, rows = 1000): Promise<object> {
  return withRepeatedFile(join(data, 'imdb_sample.csv'), rows, async (file) => {
    const start = performance.now();
    const dls = await TextDataLoaders.fromCsv(file, { validCol: 'is_valid', isLm: true, maxVocab: 1000, bs: 32 });
    const prepared = { prepare_s: rounded((performance.now() - start) / 1000, 2), prepared_peak_mb: peakMb() };
    using learn = await languageModelLearner(dls, awdLstm, { config: TINY, pretrained: false });
    const [{ seconds }] = await learn.fitOneCycle(1);
    return { rows, batches: dls.train.length + dls.valid.length, ...prepared, epoch_s: [rounded(seconds, 2)] };
  });
}
