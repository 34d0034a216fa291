// What a text block must know of a tokenizer.json before the library that runs it is loaded.
import { OnecycleError, quote } from '@onecycle/core';
import type { Subwords } from './tokenizer.js';
import { Vocab } from './vocab.js';

interface AddedToken {
  readonly id: number;
  readonly content: string;
  readonly special?: boolean;
}

interface Definition {
  readonly model?: {
    /** Tokens with their ids; for Unigram, tokens with their scores, in the order of their ids. */
    readonly vocab?: Readonly<Record<string, number>> | readonly (readonly [string, number])[];
    readonly unk_token?: string | null;
  };
  readonly added_tokens?: readonly (AddedToken | null)[];
}

function refuse(problem: string): never {
  throw new OnecycleError(
    'BAD_OPTION',
    `The subword tokenizer ${problem}. Use a tokenizer.json that transformers wrote.`,
  );
}

function wordsOf(entries: readonly (readonly [word: unknown, id: unknown])[]): string[] {
  const byId = new Map(entries.map(([word, id]) => [id, word]));
  return Array.from({ length: byId.size }, (_, id) => {
    const word = byId.get(id);
    return typeof word === 'string' ? word : refuse(`has ${byId.size} tokens, but none with the id ${id}`);
  });
}

export function describeSubwords(definition: unknown): Pick<Subwords, 'vocab' | 'marks'> {
  if (typeof definition !== 'object' || definition === null)
    refuse(`takes a parsed definition, and not ${quote(definition)}`);
  const { model, added_tokens: listed } = definition as Definition;
  if (!model?.vocab || typeof model.vocab !== 'object' || !Array.isArray(listed))
    refuse('lacks "model.vocab" or "added_tokens"');
  const added = (listed as (AddedToken | null)[]).map((token) => token ?? refuse('has an empty added token'));
  const own = Array.isArray(model.vocab)
    ? model.vocab.map((entry, id) => [[entry].flat()[0] as unknown, id] as const)
    : Object.entries(model.vocab);
  const words = wordsOf([...own, ...added.map(({ content, id }) => [content, id] as const)]);
  if (words.length < 2) refuse('has fewer than two tokens');

  const special = added.filter(({ special }) => special).map(({ content }) => content);
  const unknown = model.unk_token ?? special.find((token) => /^\Wunk\W$/i.test(token));
  return {
    vocab: new Vocab(words, { unknown: words.find((word) => word === unknown) }),
    marks: special.filter((token) => token !== unknown),
  };
}
