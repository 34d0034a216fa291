import { OnecycleError, type Preprocessing } from '@onecycle/core';
import type { TextCodec } from './text-codec.js';

/** What a learner needs to know of its texts. */
export interface TextFacts {
  readonly codec: TextCodec;
  readonly isLm: boolean;
  readonly seqLen: number;
}

export function factsOf(holder: { readonly preprocessing: Preprocessing } | undefined): TextFacts {
  const facts = ((holder as Partial<typeof holder>)?.preprocessing?.input as { facts?: TextFacts } | undefined)?.facts;
  if (facts) return facts;
  throw new OnecycleError(
    'BAD_OPTION',
    'This needs loaders of texts, from TextDataLoaders or a textBlock. Is an await missing?',
  );
}

/** The words that loaders, or a model from `loadLearner`, know. For a classifier, `vocab` is its classes instead. */
export function textVocab(holder: { readonly preprocessing: Preprocessing }): readonly string[] {
  return factsOf(holder).codec.vocab.words;
}
