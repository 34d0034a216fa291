import { check, type Learner, OnecycleError, type Predictor, ready } from '@onecycle/core';
import type { ReadTableOptions } from '@onecycle/table';
import { read } from './data/read.js';
import type { TableSource } from './data/tabular-data.js';
import { noteUnseen } from './data/unseen.js';
import type { TabularRow } from './features/encoder.js';
import { encoderOf } from './features/tabular-block.js';

export interface PredictTableOptions {
  /** The batch size; by default 4,096. */
  readonly bs?: number;
  /** Further options of `readTable`, such as `sheet`. */
  readonly read?: ReadTableOptions;
}

/** A prediction for each row of a file or table, in order. Blank rows have none, so each says where its row is `at`. */
export async function predictTable<Prediction>(
  model: Learner<TabularRow, Prediction> | Predictor<TabularRow, Prediction>,
  source: TableSource,
  options: PredictTableOptions = {},
): Promise<(Prediction & { at: string })[]> {
  check.options('predictTable', options, ['bs', 'read']);
  const bs = check.integer('bs', options.bs ?? 4096);
  if (typeof model !== 'object')
    throw new OnecycleError('BAD_OPTION', 'predictTable takes the model first, and then the table.');
  const predictor = 'predictor' in model ? model.predictor : model;
  const encoder = encoderOf(predictor.preprocessing);
  const table = await read(source, encoder.readOptions(), options.read);
  noteUnseen(encoder, table);
  const encode = encoder.bind(table);
  await ready();

  const batches: Prediction[][] = [];
  for (let start = 0; start < table.length; start += bs) {
    if (start > 0) await new Promise((resolve) => setTimeout(resolve));
    batches.push(
      predictor.predictBatch(
        encode(Array.from({ length: Math.min(bs, table.length - start) }, (_, row) => start + row)),
      ),
    );
  }
  return batches.flat().map((prediction, row) => ({ ...prediction, at: table.locate(row) }));
}
