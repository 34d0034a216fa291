import { platform } from '#platform';
import { check, loadWeights, type Module, OnecycleError, quote, type Weights } from '@onecycle/core';
import { LanguageModel } from '../models/language-model.js';
import type { TextModel } from '../models/text-model.js';
import { fromFastai, withoutTiedCopy } from './fastai-names.js';
import { matchEmbeds } from './match-embeds.js';

async function readFastaiWeights(path: string): Promise<Weights> {
  return fromFastai(await platform.readTorchWeights(check.path('The file of weights', path)));
}

async function readWordList(path: string): Promise<string[]> {
  const words = await platform.readPickle(check.path('The file of words', path));
  if (Array.isArray(words) && words.every((word) => typeof word === 'string')) return words;
  throw new OnecycleError(
    'BAD_WEIGHTS',
    `${quote(path)} is not a list of words. Save one with save_pickle(path, list(dls.vocab)).`,
  );
}

/** Loads the `.pth` file of fastai's `learn.save` or `save_encoder` into a model or encoder of the same sizes and vocabulary. */
export async function loadModelText(path: string, model: Module): Promise<void> {
  loadWeights(model, withoutTiedCopy(await readFastaiWeights(path), model, path), { source: path });
}

/** Loads a language model that has its own word list: whole into a language model, and otherwise its encoder. */
export async function loadLanguageModel(
  [weightsPath, wordsPath]: readonly [string, string],
  model: TextModel,
  vocab: readonly string[],
): Promise<readonly string[]> {
  const words = await readWordList(wordsPath);
  const weights = matchEmbeds(await readFastaiWeights(weightsPath), words, vocab);
  if (model instanceof LanguageModel) {
    loadWeights(model, withoutTiedCopy(weights, model, weightsPath), { source: weightsPath });
  } else {
    const ofEncoder = [...weights].filter(([name]) => !name.startsWith('decoder.'));
    const bare = ofEncoder.map(([name, array]) => [name.replace(/^encoder\./, ''), array] as const);
    loadWeights(model.encoder, new Map(bare), { source: weightsPath });
  }
  return words;
}
