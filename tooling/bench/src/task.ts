import type { EpochResult, Precision } from '@onecycle/core';
import { medianMs, rounded } from './measure.js';

export interface TaskOptions {
  /** The folder that holds the unpacked data sets. */
  readonly data: string;
  readonly epochs: number | undefined;
  readonly precision: Precision;
  /** For `pets` and `rps`. fastai's side always runs `fine_tune`. */
  readonly recipe?: 'fineTune' | 'fitHead' | 'autoTune' | undefined;
}

/** The names are those that fastai's side prints. */
export type Figures = Readonly<Record<string, unknown>>;

export type Task = (options: TaskOptions) => Promise<Figures>;

/** Each loads only its own plugin, so that a table's memory is not charged for images. */
export const tasks = new Map<string, Task>([
  ['pets', async (options) => (await import('./image-tasks.js')).pets(options)],
  ['rps', async (options) => (await import('./image-tasks.js')).rps(options)],
  ['camvid', async (options) => (await import('./image-tasks.js')).camvid(options)],
  ['coco', async (options) => (await import('./image-tasks.js')).coco(options)],
  ['adult', async (options) => (await import('./table-tasks.js')).adult(options)],
  ['bike', async (options) => (await import('./table-tasks.js')).bike(options)],
  ['lm', async (options) => (await import('./text-tasks.js')).lm(options)],
  ['ulmfit', async (options) => (await import('./text-tasks.js')).ulmfit(options)],
  ['scratch', async (options) => (await import('./text-tasks.js')).scratch(options)],
  ['tokenize', async (options) => (await import('./text-tasks.js')).tokenize(options)],
  ['generate', async (options) => (await import('./text-tasks.js')).generate(options)],
  ['minilm', async (options) => (await import('./transformer-tasks.js')).minilm(options)],
  ['gpt2', async (options) => (await import('./transformer-tasks.js')).gpt2(options)],
  ['write', async (options) => (await import('./transformer-tasks.js')).write(options)],
]);

export async function figuresOf(
  results: readonly EpochResult[],
  predictOne?: () => Promise<unknown>,
): Promise<Figures> {
  const { trainLoss = NaN, validLoss = NaN, metrics } = results[results.length - 1];
  const scores = Object.entries({ train_loss: trainLoss, valid_loss: validLoss, ...metrics });
  return {
    ...Object.fromEntries(scores.map(([name, value]) => [name, rounded(value, 4)])),
    epoch_s: results.map(({ seconds }) => rounded(seconds, 2)),
    ...(predictOne && { predict_ms: rounded(await medianMs(15, predictOne), 2) }),
  };
}

/** fastai's times over ours, for each time that both report: those whose names end in `_s` or `_ms`. */
export function speedUps(theirs: Figures, ours: Figures): Figures {
  const entries = Object.entries(theirs).flatMap(([name, peer]): [string, unknown][] => {
    const own = ours[name];
    if (own === undefined) return [];
    if (!/_m?s$/.test(name))
      return typeof peer === 'object' && !Array.isArray(peer)
        ? [[name, speedUps(peer as Figures, own as Figures)]]
        : [];
    const times = [own].flat() as number[];
    return [[name, ([peer].flat() as number[]).map((time, at) => rounded(time / times[at], 2))]];
  });
  return Object.fromEntries(entries);
}

function secondsIn(figures: Figures): number[] {
  if (typeof figures.total_s === 'number') return [figures.total_s];
  const stages = [figures.lm, figures.classifier].filter(Boolean) as Figures[];
  return [...((figures.epoch_s ?? []) as number[]), ...stages.flatMap(secondsIn)];
}

/** The time of all epochs, for a task that has any. */
export function inTotal(figures: Figures): Figures {
  const seconds = secondsIn(figures);
  return seconds.length > 0 ? { total_s: seconds.reduce((sum, each) => sum + each) } : {};
}
