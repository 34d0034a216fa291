import { OnecycleError, quote, team, type Weights } from '@onecycle/core';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { isAbsolute, join } from 'node:path';

const hub = (): Promise<typeof import('@onecycle/hub')> => import('@onecycle/hub');

/** The files of a model, in a folder or on the Hugging Face hub. Each is fetched when it is first read. */
export class ModelFiles {
  readonly #isFolder: boolean;

  constructor(
    readonly source: string,
    readonly revision: string | undefined,
  ) {
    this.#isFolder = isAbsolute(source) || source.startsWith('.') || existsSync(join(source, 'config.json'));
    if (this.#isFolder && revision !== undefined)
      throw new OnecycleError(
        'BAD_OPTION',
        `${quote(source)} is a folder, which has no revisions. Leave revision out.`,
      );
  }

  async json(name: string): Promise<object> {
    const path = await this.#pathOf(name);
    try {
      const parsed: unknown = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(await readFile(path)));
      if (typeof parsed === 'object' && parsed !== null) return parsed;
      throw new Error('It holds no JSON object');
    } catch (cause) {
      const message = `${path} cannot be read. ${(cause as Error).message}. Save or fetch it again, as UTF-8.`;
      throw new OnecycleError('BAD_WEIGHTS', message, { cause });
    }
  }

  async weights(): Promise<Weights> {
    return (await (await hub()).readSafetensors(await this.#pathOf('model.safetensors'))).tensors;
  }

  async #pathOf(name: string): Promise<string> {
    const { source, revision } = this;
    if (!this.#isFolder) return team().leaderFirst(async () => (await hub()).hubFile(source, name, { revision }));
    const path = join(source, name);
    if (existsSync(path)) return path;
    const fix = 'A model needs config.json, tokenizer.json and model.safetensors, as save_pretrained writes them.';
    throw new OnecycleError('BAD_WEIGHTS', `There is no ${path}. ${fix}`);
  }
}
