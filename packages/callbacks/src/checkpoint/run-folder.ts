import { type FitPosition, OnecycleError, team } from '@onecycle/core';
import { mkdir, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { cannotWrite } from '../files.js';

/**
 * A run's checkpoints: one file for each of the learner's fits, so that a script can be replayed fit by fit. Only a team's
 * leader opens it.
 */
export class RunFolder {
  constructor(readonly path: string) {}

  fileOf(fit: number): string {
    return join(this.path, `fit-${fit}.safetensors`);
  }

  /** Removes the files of this fit and of those after it. */
  clearFrom(fit: number): Promise<void> {
    return team().fromLeader(async () => {
      for (const each of await this.#fitsFrom(fit)) await rm(this.fileOf(each));
    });
  }

  /** Gives `from` this fit's file, if there is one. */
  async resume(fit: number, from: (path: string) => Promise<FitPosition>): Promise<FitPosition | undefined> {
    const found = await team().fromLeader(() => this.#fitsFrom(fit));
    if (found.length === 0) return undefined;
    const others = fit > 0 ? ` To train again from this fit on, delete the files from fit-${fit} up.` : '';
    const wayOut = `To start afresh, delete ${this.path}, name another folder, or pass { resume: false }.${others}`;
    if (!found.includes(fit))
      throw new OnecycleError('BAD_FILE', `${this.fileOf(fit)} is missing, but a later fit's file is there. ${wayOut}`);
    try {
      return await from(this.fileOf(fit));
    } catch (error) {
      if (!(error instanceof OnecycleError)) throw error;
      throw new OnecycleError(error.code, `${error.message}\n${wayOut}`, { cause: error });
    }
  }

  async #fitsFrom(first: number): Promise<number[]> {
    try {
      await mkdir(this.path, { recursive: true });
      const fits = (await readdir(this.path)).map((name) => Number(/^fit-(0|[1-9]\d*)\.safetensors$/.exec(name)?.[1]));
      return fits.filter((fit) => fit >= first);
    } catch (error) {
      throw cannotWrite(`the folder ${this.path}`, error);
    }
  }
}
