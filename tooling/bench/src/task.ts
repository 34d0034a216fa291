import type { EpochResult } from '@onecycle/core';
import { medianMs, rounded } from './measure.js';

export interface TaskOptions {
  /** The folder that holds the unpacked data sets. */
  readonly data: string;
  readonly epochs: number | undefined;
}

/** The names are those that fastai's side prints. */
export interface Figures {
  readonly epoch_s: number[];
  readonly [name: string]: unknown;
}

export type Task = (options: TaskOptions) => Promise<Figures>;

/** Each loads only its own plugin, so that a table's memory is not charged for images. */
export const tasks = new Map<string, Task>([
  ['pets', async (options) => (await import('./image-tasks.js')).pets(options)],
  ['rps', async (options) => (await import('./image-tasks.js')).rps(options)],
  ['adult', async (options) => (await import('./table-tasks.js')).adult(options)],
  ['bike', async (options) => (await import('./table-tasks.js')).bike(options)],
]);

export async function figuresOf(results: readonly EpochResult[], predictOne: () => Promise<unknown>): Promise<Figures> {
  const { trainLoss = NaN, validLoss = NaN, metrics } = results[results.length - 1];
  const scores = Object.entries({ train_loss: trainLoss, valid_loss: validLoss, ...metrics });
  return {
    ...Object.fromEntries(scores.map(([name, value]) => [name, rounded(value, 4)])),
    epoch_s: results.map(({ seconds }) => rounded(seconds, 2)),
    predict_ms: rounded(await medianMs(15, predictOne), 2),
  };
}
