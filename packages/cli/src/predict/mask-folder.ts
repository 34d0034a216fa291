import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import type { Model, Outcome } from '../model/model.js';
import { CommandError, reasonOf } from '../support/errors.js';

/** Where `--masks` writes. It starts empty, as the folder of the actual masks is an easy slip, and has the same names. */
export class MaskFolder {
  readonly #path: string;

  constructor(path: string, model: Model) {
    if (!model.givesMasks)
      throw new CommandError('--masks is for a segmentation model, and this is none. Leave it out.');
    try {
      mkdirSync(path, { recursive: true });
      if (readdirSync(path).some((name) => !name.startsWith('.'))) throw new Error('it is not empty');
    } catch (error) {
      throw new CommandError(`--masks ${path} cannot be used: ${reasonOf(error)}. Name a new folder.`, {
        cause: error,
      });
    }
    this.#path = path;
  }

  /** The outcome, with the path of its mask instead of the mask itself. */
  keep(input: string, outcome: Outcome): Outcome {
    if ('error' in outcome) return outcome;
    const { mask, ...answer } = outcome.answer;
    const [file, partial] = [this.#freePath(parse(input).name), join(this.#path, `.${process.pid}.partial`)];
    try {
      writeFileSync(partial, String(mask), 'base64');
      renameSync(partial, file);
    } catch (error) {
      rmSync(partial, { force: true });
      return { error: new CommandError(`${file} cannot be written: ${reasonOf(error)}.`, { cause: error }) };
    }
    return { answer: { ...answer, file } };
  }

  /** Images in different folders may share a name. */
  #freePath(name: string): string {
    for (let count = 1; ; count++) {
      const path = join(this.#path, count === 1 ? `${name}.png` : `${name}-${count}.png`);
      if (!existsSync(path)) return path;
    }
  }
}
