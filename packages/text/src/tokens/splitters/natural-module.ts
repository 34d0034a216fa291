import { OnecycleError } from '@onecycle/core';

export interface NaturalTokenizer {
  tokenize(text: string): string[];
}

type NaturalTokenizers = Readonly<Record<string, new (abbreviations?: readonly string[]) => NaturalTokenizer>>;

// The root of natural would load database clients. Even this part needs Node's `util`, so its name is kept in a
// variable, where bundlers for the browser do not follow it.
const TOKENIZERS = 'natural/lib/natural/tokenizers/index.js';

export async function importNatural(): Promise<NaturalTokenizers> {
  try {
    const loaded = (await import(/* @vite-ignore */ /* webpackIgnore: true */ TOKENIZERS)) as {
      default: NaturalTokenizers;
    };
    return loaded.default;
  } catch (cause) {
    throw new OnecycleError(
      'MISSING_PLUGIN',
      'The package natural could not be loaded. It runs only in Node, and must be installed beside a bundle. ' +
        'englishSplitter and intlSplitter run everywhere.',
      { cause },
    );
  }
}
