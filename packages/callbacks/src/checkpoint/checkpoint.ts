import {
  type Callback,
  check,
  type FitPosition,
  isLeader,
  type Learner,
  notify,
  OnecycleError,
  type SafePoint,
  team,
} from '@onecycle/core';
import { setImmediate } from 'node:timers/promises';
import { onlyInFits } from '../only-in-fits.js';
import { isInteractive } from '../graph/live-area.js';
import { Interrupts } from './interrupts.js';
import { RunFolder } from './run-folder.js';

/** The options of `checkpoint`. */
export interface CheckpointOptions {
  /** True, the default, goes on from what the folder holds. False replaces that. */
  readonly resume?: boolean;
  /** The longest time between checkpoints within an epoch; by default 5. */
  readonly everyMinutes?: number;
}

type Snapshot = ReturnType<SafePoint['snapshot']>;

function describe({ after, epoch, iter }: FitPosition, file: string): string {
  if (after === 'fit') return `This fit has been done: its result is loaded from ${file}. To train again, delete that.`;
  const place = { start: 'from the start', batch: `at batch ${iter} of epoch ${epoch}`, epoch: `after epoch ${epoch}` };
  return `Resuming ${place[after]}, from ${file}.`;
}

/**
 * Keeps a run in `folder`, so that the same script, run again, goes on where it stopped and ends with the same weights.
 * Ctrl-C and SIGTERM save first, and then end the process.
 */
export function checkpoint(folder: string, options: CheckpointOptions = {}): Callback {
  const run = new RunFolder(check.path('The folder of checkpoint', folder));
  check.options('checkpoint', options, ['resume', 'everyMinutes']);
  const resumes = check.boolean('resume of checkpoint', options.resume ?? true);
  const period = 60_000 * check.number('everyMinutes of checkpoint', options.everyMinutes ?? 5, { min: 0 });
  let owner: Learner | undefined;
  let [file, savedAt] = ['', 0];
  /** From the epoch's last training batch. Validation has no safe point, and a signal should not wait for its end. */
  let beforeValidation: Snapshot | undefined;
  let leaving: Promise<void> | undefined;

  const interrupts = new Interrupts(() => {
    if (isInteractive() && isLeader())
      process.stderr.write('\r\x1b[KSaving a checkpoint. Press Ctrl-C again to stop without it.\n');
    if (beforeValidation) leaving = saveAndLeave(beforeValidation);
  });

  async function save(snapshot: Snapshot): Promise<void> {
    await team().fromLeader(() => snapshot.save(file));
    savedAt = performance.now();
  }

  async function saveAndLeave(snapshot?: Snapshot): Promise<void> {
    try {
      if (snapshot) await save(snapshot);
      notify(`Saved ${file}, to resume from.`);
    } catch (error) {
      notify((error as Error).message);
    }
    await interrupts.release();
    interrupts.listen();
  }

  return onlyInFits({
    name: 'checkpoint',
    async resumeFit({ learn }, from) {
      if ((owner ??= learn) !== learn)
        throw new OnecycleError(
          'BAD_OPTION',
          `${folder} is for one learner. Give this one a checkpoint in another folder.`,
        );
      const fit = learn.recorder.history.length;
      file = run.fileOf(fit);
      if (!resumes) await run.clearFrom(fit);
      const position = await run.resume(fit, from);
      if (position) notify(describe(position, file));
      savedAt = performance.now();
      interrupts.listen();
    },
    async atSafePoint({ iter, dl }, point) {
      beforeValidation = undefined;
      // The loop's own turn of the event loop may have begun past the phase that delivers signals.
      await setImmediate();
      await leaving;
      const { after } = point;
      if (interrupts.isPending()) return saveAndLeave(point.snapshot());
      // The leader's clock counts for all ranks.
      const [isDue] = team().gather(after !== 'batch' || performance.now() - savedAt >= period);
      if (isDue) await save(point.snapshot());
      if (interrupts.isPending()) await saveAndLeave();
      // Ranks can agree to leave only at a safe point.
      if (after === 'batch' && iter === dl.length && team().size === 1) beforeValidation = point.snapshot();
    },
    async cleanUp() {
      beforeValidation = undefined;
      await leaving;
      await interrupts.release();
    },
  });
}
