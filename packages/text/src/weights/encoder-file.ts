import { getWeights, loadWeights, OnecycleError, quote, readWeightsFile, writeWeightsFile } from '@onecycle/core';
import type { TextCodec } from '../data/text-codec.js';
import type { TextEncoder } from '../models/architecture.js';
import { matchEmbeds } from './match-embeds.js';

const CONTENT = 'textEncoder';
const VERSION = 1;

export function writeEncoder(path: string, encoder: TextEncoder, { vocab, settings }: TextCodec): Promise<void> {
  const info = { content: CONTENT, version: VERSION, vocab: vocab.words, backwards: settings.backwards };
  return writeWeightsFile(path, { weights: getWeights(encoder), info });
}

/** Gives each word of the codec the row that it had in the file, and returns the file's words. */
export async function readEncoder(path: string, encoder: TextEncoder, codec: TextCodec): Promise<readonly string[]> {
  const { weights, info } = await readWeightsFile(path);
  const { content, version, vocab, backwards } = info;
  const refuse = (problem: string): OnecycleError => new OnecycleError('BAD_MODEL_FILE', `${quote(path)} ${problem}`);
  if (content !== CONTENT) throw refuse('is not an encoder. Write one with learn.saveEncoder.');
  if (version !== VERSION) throw refuse('is from a later release. Run: npm install @onecycle/text@latest');
  if (!Array.isArray(vocab) || !vocab.every((word) => typeof word === 'string'))
    throw refuse('is damaged: it has no word list. Save it again.');
  if (backwards !== codec.settings.backwards) {
    const found = `The encoder in ${quote(path)} reads ${backwards ? 'backwards' : 'forwards'}, and these loaders do not.`;
    throw new OnecycleError('BAD_WEIGHTS', `${found} Make them with { backwards: ${String(backwards === true)} }.`);
  }
  loadWeights(encoder, matchEmbeds(weights, vocab, codec.vocab.words), { source: path });
  return vocab;
}
