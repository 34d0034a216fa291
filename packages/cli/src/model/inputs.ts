import { quote, quoteSome } from '@onecycle/core';
import { matchingName } from '@onecycle/table';
import { CommandError } from '../support/errors.js';
import { isRecord } from '../support/json.js';
import type { TextIntake } from './intake.js';

/** Another plugin's block might take a string for a path, so it gets nothing but objects. */
export function rowFrom(value: unknown): object {
  if (isRecord(value)) return value;
  throw new CommandError(`A row is an object of values by column name, but this is ${quote(value)}.`);
}

/** Which of these columns hold the model's text. A lone text may also be called `text`. */
export function textColumns(names: readonly string[], { fields }: TextIntake): string[] {
  return (fields.length > 0 ? fields : ['text']).map((field) => {
    const found = matchingName(field, names) ?? (fields.length <= 1 ? matchingName('text', names) : undefined);
    if (found !== undefined) return found;
    const others = names.length > 0 ? `, only ${quoteSome(names, 20)}` : '';
    throw new CommandError(`There is no column ${quote(field)}${others}. Give that name to the one with the text.`);
  });
}

/** A text, or the fields of one. */
export function textFrom(value: unknown, intake: TextIntake): string | string[] {
  if (typeof value === 'string') return value;
  if (!isRecord(value)) throw new CommandError(`${quote(value)} is not a text.`);
  return textColumns(Object.keys(value), intake).map((name) => {
    const field = value[name] ?? '';
    if (typeof field === 'string' || typeof field === 'number') return String(field);
    throw new CommandError(`${quote(name)} holds ${quote(field)}, which is not a text.`);
  });
}
