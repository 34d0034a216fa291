import { OnecycleError, type Part, quote } from '@onecycle/core';
import { textPart } from '../../identity.js';
import type { WordSplitter } from './word-splitter.js';

/** The part of a splitter that has no options. */
export function plainPart(id: string, make: () => WordSplitter): Part<WordSplitter> {
  return textPart(id, (config) => {
    if (Object.keys(config).length === 0) return make();
    throw new OnecycleError('BAD_OPTION', `${id} has no options, but was given ${quote(config)}.`);
  });
}
