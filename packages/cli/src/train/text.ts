import { quote } from '@onecycle/core';
import { existsSync } from 'node:fs';
import { need } from '../plugins/first-party.js';
import { CommandError } from '../support/errors.js';
import type { Job, TrainFlags } from './job.js';
import { prepareTransformer } from './transformer.js';
import { prepareUlmfit } from './ulmfit.js';

const ON_THE_HUB = new Map([
  ['minilm', 'sentence-transformers/all-MiniLM-L6-v2'],
  ['distilbert', 'distilbert/distilbert-base-uncased'],
]);

export async function prepare(source: string, flags: TrainFlags): Promise<Job> {
  const text = await need('text', 'Training on texts');
  const { arch = 'minilm' } = flags;
  if (arch === 'awd-lstm' && flags.quick)
    throw new CommandError(
      '--quick fits a head on a pretrained model, and awd-lstm starts from nothing. Leave one of the two out.',
    );
  if (arch === 'awd-lstm') return prepareUlmfit(text, source, flags);
  const model = ON_THE_HUB.get(arch) ?? (arch.includes('/') || existsSync(arch) ? arch : undefined);
  if (model !== undefined) return prepareTransformer(text, model, source, flags);
  const fix = `Give one of: ${[...ON_THE_HUB.keys()].join(', ')}, awd-lstm; or a model's folder, or its owner/name on the Hugging Face hub.`;
  throw new CommandError(`There is no --arch ${quote(arch)}. ${fix}`);
}
