import { type Callback, type EpochResult, ready, setSeed, team } from '@onecycle/core';
import { existsSync } from 'node:fs';
import { need } from '../plugins/first-party.js';
import { CommandError } from '../support/errors.js';
import { aligned, jsonLine, print, say } from '../support/terminal.js';
import { Checkpoints } from './checkpoints.js';
import type { DataKind, Job, TrainFlags } from './job.js';
import { checkOutputs } from './outputs.js';
import { onEveryRank } from './ranks.js';

const KINDS = {
  image: () => import('./image.js'),
  text: () => import('./text.js'),
  tabular: () => import('./tabular.js'),
};

class Diverged extends CommandError {}

const stopOnDivergence: Callback = {
  name: 'stopOnDivergence',
  afterStep({ learn }) {
    if (Number.isFinite(learn.recorder.smoothLoss ?? 0)) return;
    throw new Diverged('Training diverged: the loss is no longer a number. Try again with a lower --lr.');
  },
};

async function fit(job: Job, checkpoints: Checkpoints, cbs: readonly Callback[]): Promise<EpochResult[]> {
  try {
    return await job.train((stage) => [...cbs, stopOnDivergence, ...checkpoints.callbacksOf(stage)]);
  } catch (error) {
    // It would only diverge again. After any other error, the cause can be mended and the run resumed.
    if (error instanceof Diverged) checkpoints.remove();
    throw error;
  }
}

const replacing = (path: string): string => (existsSync(path) ? `${path}, in place of the one that is there` : path);

function summaryOf(epochs: readonly EpochResult[], flags: TrainFlags, engine: string): string[] {
  const { metrics, trainLoss = null, validLoss = null } = epochs[epochs.length - 1];
  const epochSeconds = epochs.map(({ seconds }) => Number(seconds.toFixed(3)));
  if (flags.json) return [jsonLine({ metrics, trainLoss, validLoss, epochSeconds, engine })];
  const figures = Object.entries(metrics).map(
    ([name, value]) => [name, `${Number(value.toPrecision(4))} on the validation set`] as const,
  );
  return aligned([...figures, ['model', flags.out], ...(flags.report ? [['report', flags.report] as const] : [])]);
}

async function run(kind: DataKind, source: string, flags: TrainFlags, cbs: readonly Callback[]): Promise<void> {
  const { out, precision, report, seed } = flags;
  await team().fromLeader(() => checkOutputs(source, flags));
  const interpret = report === undefined ? undefined : await need('interpret', '--report');
  const checkpoints = await Checkpoints.of(flags);
  const engine = await ready();

  // The seed is never left to chance, so that a run that resumes has the same split.
  setSeed(seed);
  const job = await (await KINDS[kind]()).prepare(source, flags);
  using learn = job.learn;
  learn.precision = precision;
  if (interpret && learn.dls.valid.dataset.length === 0)
    throw new CommandError('--report needs items to validate on, and there are none. Raise --valid-pct.');
  const settings = {
    ...job.settings,
    seed: String(seed),
    engine: engine.name,
    ...(precision !== 'fp32' && { precision: engine.precisions?.includes(precision) ? precision : 'fp32' }),
    ...(team().size > 1 && { ranks: `${team().size}, which share each batch` }),
    out: replacing(out),
    checkpoints: checkpoints.description,
  };
  say(['', ...aligned(Object.entries(settings)), ''].join('\n'));

  const epochs = await fit(job, checkpoints, cbs);
  await learn.export(out);
  // The report is about the exported model.
  learn.precision = 'fp32';
  if (report !== undefined) await team().fromLeader(() => interpret?.writeReport(learn, report));
  checkpoints.remove();
  say('');
  await print(summaryOf(epochs, flags, engine.name));
}

export const train = (kind: DataKind, source: string, flags: TrainFlags): Promise<void> =>
  onEveryRank((cbs) => run(kind, source, flags, cbs));
