import { type Callback, isLeader, notify, team } from '@onecycle/core';
import { existsSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type Exports, importIfInstalled, need } from '../plugins/first-party.js';
import { CommandError } from '../support/errors.js';
import { STAGES, type TrainFlags } from './job.js';

/**
 * A run's checkpoints, in a folder beside its model. They are kept whether or not `--resume` is given, as nobody knows
 * beforehand that a run will be stopped.
 */
export class Checkpoints {
  readonly #callbacks: Exports<'callbacks'> | undefined;

  private constructor(
    readonly folder: string,
    callbacks: Exports<'callbacks'> | undefined,
  ) {
    this.#callbacks = callbacks;
  }

  static async of({ out, resume }: TrainFlags): Promise<Checkpoints> {
    const folder = `${out}.checkpoint`;
    const callbacks = await (resume ? need('callbacks', '--resume') : importIfInstalled('callbacks'));
    const exists = await team().fromLeader(() => STAGES.some((stage) => existsSync(join(folder, stage))));
    if (exists && !resume)
      throw new CommandError(
        `${folder} holds a run that has not ended. Add --resume to go on with it, or delete it to start afresh.`,
      );
    if (!exists && resume) notify(`There is no run to resume in ${folder}, so this one starts from the beginning.`);
    return new Checkpoints(folder, callbacks);
  }

  get description(): string {
    return this.#callbacks
      ? `in ${this.folder}, for --resume`
      : 'none; for --resume, run: npm install @onecycle/callbacks';
  }

  callbacksOf(stage: (typeof STAGES)[number]): Callback[] {
    return this.#callbacks ? [this.#callbacks.checkpoint(join(this.folder, stage))] : [];
  }

  /** Only what is ours. */
  remove(): void {
    if (!isLeader() || !existsSync(this.folder)) return;
    for (const stage of STAGES) rmSync(join(this.folder, stage), { recursive: true, force: true });
    if (readdirSync(this.folder).length === 0) rmdirSync(this.folder);
  }
}
