import { check, OnecycleError, type Part, quote, recipeOf } from '@onecycle/core';
import { textPart } from '../identity.js';
import { fnv1a } from './hash.js';
import { describeSubwords } from './subword-definition.js';
import { openSubwordLibrary, type SubwordLibrary } from './subword-library.js';
import { checkText, type Tokenizer } from './tokenizer.js';

export interface SubwordTokenizerOptions {
  /** The token that goes between texts, for a tokenizer that marks neither their start nor their end. */
  readonly separator?: string | undefined;
}

/** WordPiece, BPE or Unigram, from the parsed `tokenizer.json` of a Hugging Face model. It brings its own vocabulary. */
export function subwordTokenizer(definition: object, options: SubwordTokenizerOptions = {}): Tokenizer {
  check.options('subwordTokenizer', options, ['separator']);
  const { separator } = options;
  const { vocab, marks } = describeSubwords(definition);
  if (separator !== undefined && !vocab.words.includes(separator))
    throw new OnecycleError('BAD_OPTION', `separator must be one of the tokens, but is ${quote(separator)}.`);

  let library: SubwordLibrary | undefined;
  let loading: Promise<SubwordLibrary> | undefined;
  const loaded = (): SubwordLibrary => {
    if (library) return library;
    throw new OnecycleError('BAD_OPTION', 'The subword tokenizer is not loaded yet. First await its load().');
  };

  return Object.freeze({
    name: 'subwordTokenizer',
    subwords: { vocab, marks, separator },
    async load() {
      library = await (loading ??= openSubwordLibrary(definition));
    },
    tokenize: (text: string) => loaded().tokenize(checkText(text)),
    detokenize(tokens: readonly string[]) {
      const texts: string[][] = [[]];
      for (const token of check.list('tokens', tokens)) {
        if (token === separator) texts.push([]);
        else if (!marks.includes(token)) texts[texts.length - 1].push(token);
      }
      return texts
        .map((text) => loaded().decode(vocab.encode(text)))
        .filter(Boolean)
        .join('\n\n');
    },
    recipe: recipeOf(subwordTokenizerPart, { definition, checksum: checksumOf(definition), separator }),
  });
}

/** The library passes over much of what it does not understand, so a damaged definition would give other tokens. */
function checksumOf(definition: object): number {
  const json = JSON.stringify({ definition });
  return fnv1a(json, 0, json.length) >>> 0;
}

type SubwordConfig = SubwordTokenizerOptions & { definition: object; checksum: number };

export const subwordTokenizerPart: Part<Tokenizer, SubwordConfig> = textPart(
  'subwordTokenizer',
  ({ definition, checksum, ...options }) => {
    if (checksum !== checksumOf(definition))
      throw new OnecycleError('BAD_OPTION', 'The subword tokenizer is not as it was exported. Export the model again.');
    return subwordTokenizer(definition, options);
  },
);
