import { type Callback, check, type LoopState } from '@onecycle/core';
import { join } from 'node:path';
import { onlyInFits } from '../only-in-fits.js';
import { ORDER } from '../order.js';
import { scalarsEvent, versionEvent } from './events.js';
import { LogFile } from './log-file.js';

/** The options of `tensorBoard`. */
export interface TensorBoardOptions {
  /** The folder of this run; by default a new one in `runs`, named after the time. */
  readonly logDir?: string;
}

/** What names a run's file. A checkpoint holds these numbers and no path, so it cannot point at any other file. */
interface Origin {
  readonly time: number;
  readonly pid: number;
}

function pathOf(logDir: string | undefined, { time, pid }: Origin): string {
  const folder = logDir ?? join('runs', new Date(time).toISOString().replaceAll(':', '-'));
  return join(folder, `events.out.tfevents.${Math.floor(time)}.${Math.floor(pid)}.onecycle`);
}

/** Logs the training loss and each group's hyper-parameters at each batch, and the validation figures at each epoch. */
export function tensorBoard(options: TensorBoardOptions = {}): Callback {
  check.options('tensorBoard', options, ['logDir']);
  const logDir = options.logDir === undefined ? undefined : check.path('logDir of tensorBoard', options.logDir);
  let origin: Origin = { time: Date.now(), pid: process.pid };
  let file = new LogFile(pathOf(logDir, origin), 0);

  function log({ learn }: LoopState, scalars: Record<string, number | undefined>): void {
    // Steps count on through the learner's fits: TensorBoard would take a step that goes back for a restart.
    const step = learn.recorder.history.reduce((sum, { losses }) => sum + losses.length, 0);
    file.open(versionEvent(origin.time));
    file.append(scalarsEvent(Date.now(), step, scalars));
  }

  return onlyInFits({
    name: 'tensorBoard',
    order: ORDER.recording,
    leaderOnly: true,
    afterBatch(state) {
      if (!state.training || !state.loss) return;
      const { opt, recorder } = state.learn;
      const hypers = opt.hypers.flatMap((group, place) =>
        Object.entries(group).map(([name, value]) => [`${name}_${place}`, value] as const),
      );
      log(state, { trainLoss: recorder.smoothLoss, ...Object.fromEntries(hypers) });
    },
    afterEpoch(state) {
      const { validLoss, metrics } = state.learn.recorder.epochs.at(-1) ?? {};
      if (validLoss !== undefined) log(state, { validLoss, ...metrics });
    },
    cleanUp: () => file.close(),

    saveState: () => ({ origin, length: file.durableLength() }),
    loadState(saved: { origin: Origin; length: number }) {
      file.close();
      ({ origin } = saved);
      file = new LogFile(pathOf(logDir, origin), saved.length);
    },
  });
}
