// Whether the texts of some loaders fit a model, as they are batched.
import { type DataLoader, OnecycleError, type Preprocessing } from '@onecycle/core';
import { SortedDataLoader } from '../data/sorted-loader.js';
import { factsOf } from '../data/text-facts.js';
import { TextClassifier } from '../models/text-classifier.js';
import type { TextModel } from '../models/text-model.js';
import { WindowEncoder } from '../models/window-encoder.js';

export function checkFit(model: TextModel, dls: { readonly preprocessing: Preprocessing }): void {
  const { codec, isLm, seqLen } = factsOf(dls);
  const { window = Infinity } = model.encoder;
  if (isLm && seqLen > window) {
    const found = `The model reads at most ${window} tokens at a time, and the loaders have a seqLen of ${seqLen}.`;
    throw new OnecycleError('BAD_OPTION', `${found} Lower that.`);
  }
  const { padId } = codec.vocab;
  if (model instanceof TextClassifier && model.body.padId !== padId)
    throw new OnecycleError(
      'BAD_OPTION',
      `The loaders pad texts with ${padId}. Build the model with { padId: ${padId} }.`,
    );
}

/** Says how many texts are too long for a classifier's window. */
export function noteCuts(model: TextModel, loaders: readonly DataLoader[]): void {
  if (!(model instanceof TextClassifier && model.body instanceof WindowEncoder)) return;
  const lengths = loaders
    .filter((dl) => dl instanceof SortedDataLoader)
    .flatMap(({ dataset }) => Array.from({ length: dataset.length }, (_, index) => dataset.lengthOf(index)));
  model.body.announceCuts(lengths);
}
