import { check, countOf, type HostArray, OnecycleError, quote, quoteSome, type View } from '@onecycle/core';
import { specialTokens, type Tokenizer, type Vocab } from '../tokens/index.js';
import { readable } from '../tokens/readable.js';

/** A text; or several fields of one, as an array or as a row with the block's `columns`. */
export type TextInput = string | readonly (string | number | null)[] | object;

export interface TextSettings {
  /** Reads each text from its last word to its first. */
  readonly backwards: boolean;
  /** The fields to take from a row. */
  readonly columns: readonly string[] | undefined;
  /** Puts `xxfld 1`, `xxfld 2`… before the fields; by default, where there are several, and the tokens are words. */
  readonly markFields: boolean | undefined;
}

function fieldsOf(input: TextInput, columns: TextSettings['columns']): readonly unknown[] {
  const given: unknown = input;
  if (Array.isArray(given)) {
    if (!columns || given.length <= columns.length) return given;
    const found = `An array is the fields of one text: this has ${given.length}, for ${countOf(columns.length, 'column')}.`;
    throw new OnecycleError('BAD_DATA', `${found} For several texts, call predictAll.`);
  }
  if (typeof given !== 'object' || given === null || !columns || ArrayBuffer.isView(given)) return [given];
  return columns.map((column) => {
    if (column in given) return (given as Record<string, unknown>)[column];
    throw new OnecycleError(
      'BAD_DATA',
      `The row has no column ${quote(column)}. It has ${quoteSome(Object.keys(given), 20)}.`,
    );
  });
}

function fieldText(field: unknown): string {
  if (typeof field === 'string' || typeof field === 'number' || field === null) return String(field ?? '');
  const fix = 'Give the text itself: read a file with readText, and pick a column with colReader.';
  throw new OnecycleError('BAD_DATA', `${quote(field)} is not a text. ${fix}`);
}

/** An input's fields as one text. Those that it lacks are blank; in a text that is to go on, they are yet to come. */
export function textOf(input: TextInput, { columns, markFields }: TextSettings, goesOn = false): string {
  const given = fieldsOf(input, columns).map(fieldText);
  const fields = columns && !goesOn ? columns.map((_, at) => given.at(at) ?? '') : given;
  const isMarked = markFields ?? (columns ?? fields).length > 1;
  return (isMarked ? fields.map((field, at) => `${specialTokens.fld} ${at + 1} ${field}`) : fields).join(' ');
}

export function checkSettings({ backwards = false, columns, markFields }: Partial<TextSettings>): TextSettings {
  check.boolean('backwards', backwards);
  check.boolean('markFields', markFields ?? false);
  for (const column of check.list('columns', columns ?? [])) check.text("A column's name", column);
  return { backwards, markFields, columns };
}

/** For subwords: gives a blank text a token and, for a language model's stream, marks where every text starts. */
export function withSeparator(tokenizer: Tokenizer, isStream: boolean): Tokenizer {
  if (!tokenizer.subwords) return tokenizer;
  const { separator, vocab } = tokenizer.subwords;
  const tokenize = (text: string): string[] => {
    const tokens = tokenizer.tokenize(text);
    const isMarked = tokens.length === 0 || (isStream && separator !== undefined);
    return isMarked ? [separator ?? vocab.words[vocab.unknownId], ...tokens] : tokens;
  };
  return { ...tokenizer, tokenize };
}

/** The way between texts and the ids that a model reads. */
export class TextCodec {
  constructor(
    readonly tokenizer: Tokenizer,
    readonly vocab: Vocab,
    readonly settings: TextSettings,
  ) {}

  /** In reading order. The tokenizer must have loaded. */
  tokensOf(input: TextInput, { goesOn = false, isStream = false } = {}): string[] {
    return withSeparator(this.tokenizer, isStream).tokenize(textOf(input, this.settings, goesOn));
  }

  /** In the model's order. */
  encode(tokens: readonly string[]): Int32Array {
    const ids = this.vocab.encode(tokens);
    return this.settings.backwards ? ids.reverse() : ids;
  }

  show({ data }: HostArray): View {
    const tokens = Array.from(data).flatMap((id, position) =>
      id === this.vocab.padId || id < 0 ? [] : { text: this.vocab.words[id], positions: [position] },
    );
    const words = readable(this.settings.backwards ? tokens.reverse() : tokens, this.tokenizer);
    return { kind: 'text', words, blank: this.vocab.unknownId };
  }
}
