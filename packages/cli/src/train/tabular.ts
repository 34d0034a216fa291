import { countOf, notify, quote, randomSplitter, type Splitter } from '@onecycle/core';
import { readTable } from '@onecycle/table';
import { need } from '../plugins/first-party.js';
import { readFlagsOf } from '../read-flags.js';
import { CommandError } from '../support/errors.js';
import { batchSizeFor, blockFor, describeSplit, describeTask, epochsFor, metricsFor, taskOf } from './choices.js';
import { byColumn, columnNamed, labelColumn, splitMark, validColumn } from './columns.js';
import type { Job, TrainFlags } from './job.js';

const MANY_ROWS = 100_000;

/** Classes get their share of both sets, so that none is met only in validation. */
const randomSplit =
  ({ task, validPct }: TrainFlags): Splitter<number> =>
  (rows, context) => {
    const stratify = (task ?? taskOf(context?.labels() ?? [])) === 'classification';
    return randomSplitter({ validPct, stratify })(rows, context);
  };

export async function prepare(source: string, flags: TrainFlags): Promise<Job> {
  const { tabularData, tabularLearner } = await need('tabular', 'Training on a table');
  const unwanted = (flags.drop ?? []).flatMap((list) => list.split(',')).filter((name) => name.trim() !== '');
  // As text, so that nothing in a dropped column can be an error.
  const types = Object.fromEntries(unwanted.map((name) => [name, 'text' as const]));
  const table = await readTable(source, { ...readFlagsOf(flags), types, onNotice: notify });
  const label = labelColumn(table, flags);
  const validCol = validColumn(table, label, flags);
  if (unwanted.some((name) => columnNamed(table, name) === label))
    throw new CommandError(`${quote(label)} cannot be both --label and in --drop.`);

  const data = await tabularData(table, {
    yNames: label,
    yBlock: flags.task && blockFor(flags.task),
    drop: [unwanted, splitMark(table) ?? []].flat(),
    skipUnlabelled: true,
    ...(validCol === undefined ? { splits: randomSplit(flags) } : { validCol }),
  });
  const rows = data.train.length;
  const dls = await data.dataloaders({ bs: flags.bs ?? batchSizeFor(rows, rows > MANY_ROWS ? 256 : 64) });
  const { epochs = epochsFor(dls, { steps: 120, least: rows > MANY_ROWS ? 3 : 5, most: 30 }), lr = 5e-3 } = flags;
  const learn = tabularLearner(dls, { metrics: metricsFor(dls) });
  return {
    learn,
    settings: {
      task: describeTask(dls, quote(label), flags),
      columns: `${data.catNames.length} categorical and ${countOf(data.contNames.length, 'continuous input')}`,
      split: describeSplit(dls, 'row', byColumn(validCol)),
      model: 'embeddings, and two hidden layers',
      batch: String(dls.train.bs),
      epochs: String(epochs),
      rate: String(lr),
    },
    train: (callbacksOf) => learn.fitOneCycle(epochs, { lrMax: lr, cbs: callbacksOf('model') }),
  };
}
