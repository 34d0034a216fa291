import { crossEntropyLoss, OnecycleError, recipeOf, type TargetBlock } from '@onecycle/core';
import { type Generation, LanguagePredictor } from '../generation/language-predictor.js';
import { textPart } from '../identity.js';
import type { TextCodec } from './text-codec.js';

/** The target of a language model, whose predictor goes on with a text. */
export interface NextWordBlock extends TargetBlock<never, Generation> {
  /** Makes what `loadLearner` returns. */
  predictor(...parts: ConstructorParameters<typeof LanguagePredictor>): LanguagePredictor;
}

function refuse(): never {
  const fix = 'For training, use blocks: [textBlock({ isLm: true })]; to predict, call predict.';
  throw new OnecycleError('BAD_OPTION', `The next words of a text are neither labelled nor read off one batch. ${fix}`);
}

export function nextWordBlockFor(codec: TextCodec | undefined): NextWordBlock {
  return {
    name: 'nextWordBlock',
    // An export has the words already, in its input block.
    recipe: recipeOf(nextWordPart, {}),
    vocab: codec?.vocab.words,
    nOut: codec?.vocab.words.length,
    loss: crossEntropyLoss(),
    encode: refuse,
    toArray: refuse,
    decode: refuse,
    ...(codec && { show: (array) => codec.show(array) }),
    predictor: (...parts) => new LanguagePredictor(...parts),
  };
}

/** A language model's target. As the `target` of `loadLearner`, it gives `predict` its options and `beamSearch` its type. */
export function nextWordBlock(): NextWordBlock {
  return nextWordBlockFor(undefined);
}

export const nextWordPart = textPart('nextWordBlock', (): TargetBlock<never> => nextWordBlock());
