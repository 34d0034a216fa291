// An id is a word only under one vocabulary. Under another of the same size, a model would run, and be wrong.
import { type DataLoader, OnecycleError, type Preprocessing } from '@onecycle/core';
import { LmDataLoader } from '../data/lm-loader.js';
import { SortedDataLoader } from '../data/sorted-loader.js';
import { factsOf, textVocab } from '../data/text-facts.js';
import { haveSameWords } from '../tokens/vocab.js';

interface Loaders {
  readonly preprocessing: Preprocessing;
}

/** Checks that a model which was built for the first loaders can read the next. */
export function checkReplacement(current: Loaders, next: Loaders): void {
  const [was, is] = [current, next].map(factsOf);
  const { backwards } = was.codec.settings;
  if (is.isLm !== was.isLm) refuse('are for another kind of model', `isLm: ${String(was.isLm)}`);
  if (is.codec.settings.backwards !== backwards) refuse('read the other way', `backwards: ${String(backwards)}`);
  if (!haveSameWords(textVocab(current), textVocab(next)))
    refuse(
      'number their words differently',
      was.codec.tokenizer.subwords ? 'tokenizer: arch.tokenizer' : 'textVocab: textVocab(learn.dls)',
    );
}

function refuse(problem: string, option: string): never {
  throw new OnecycleError('BAD_OPTION', `The new loaders ${problem}. Make them with { ${option} }.`);
}

/** Checks that a loader of texts numbers its words as a learner's own loaders do. */
export function checkWordsOf(dl: DataLoader | undefined, dls: Loaders): void {
  const words =
    dl instanceof LmDataLoader ? dl.dataset.vocab : dl instanceof SortedDataLoader ? dl.dataset.words : undefined;
  if (!words || haveSameWords(words, textVocab(dls))) return;
  const fix = 'Make it with learn.dls.testDl(items, { withLabels: true }).';
  throw new OnecycleError('BAD_OPTION', `dl numbers its words differently from the model. ${fix}`);
}
