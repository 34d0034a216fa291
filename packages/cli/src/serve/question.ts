import { quote } from '@onecycle/core';
import type { GenerateOptions } from '@onecycle/text';
import { isUtf8 } from 'node:buffer';
import { rowFrom, textFrom } from '../model/inputs.js';
import type { Model, Read } from '../model/model.js';
import { messageOf } from '../support/errors.js';
import { parseJson } from '../support/json.js';
import type { Limits } from './limits.js';
import { refuse } from './refusal.js';

/** What a request asks. An image is only ever bytes, and a row an object, so no string can become a path or a URL. */
export interface Question {
  readonly items: readonly Read[];
  /** The body is an array, and so is the reply. */
  readonly isList: boolean;
}

async function fileIn(body: Buffer, type: string): Promise<Uint8Array> {
  const reply = new Response(body as BodyInit, { headers: { 'content-type': type } });
  const form = await reply.formData().catch(() => refuse(400, 'The form is malformed.'));
  const files: File[] = [];
  form.forEach((value) => typeof value !== 'string' && files.push(value));
  if (files.length !== 1) refuse(400, `The form must have one file, and has ${files.length}.`);
  return new Uint8Array(await files[0].arrayBuffer());
}

async function imageIn(body: Buffer, type: string): Promise<Uint8Array> {
  if (/^multipart\/form-data\b/i.test(type)) return fileIn(body, type);
  if (/^(application\/json|text\/)/i.test(type))
    refuse(415, "Send the image's own bytes. A path or a URL is never opened.");
  return body;
}

const textIn = (body: Buffer): string =>
  isUtf8(body) ? body.toString().replace(/^\ufeff/, '') : refuse(400, 'The body is not UTF-8.');

function jsonIn(body: Buffer): unknown {
  const text = textIn(body);
  try {
    return parseJson(text);
  } catch (error) {
    return refuse(400, messageOf(error));
  }
}

function textsIn(body: Buffer, type: string): unknown {
  if (/^text\/plain\b/i.test(type)) return textIn(body);
  // Without a type, JSON could not be told from a text that looks like it.
  return /^application\/json\b/i.test(type) ? jsonIn(body) : refuse(415, 'Send application/json or text/plain.');
}

function charactersOf(read: Read): number {
  try {
    return ([read()].flat() as string[]).join('').length;
  } catch {
    return 0;
  }
}

export async function questionOf(
  body: Buffer,
  type: string,
  { intake, generates }: Model,
  limits: Limits,
): Promise<Question> {
  if (intake.kind === 'image') {
    const bytes = await imageIn(body, type);
    return { items: [() => bytes], isList: false };
  }
  const given = intake.kind === 'text' ? textsIn(body, type) : jsonIn(body);
  const values: unknown[] = Array.isArray(given) ? given : [given];
  const most = intake.kind === 'row' ? limits.rows : generates ? 1 : limits.texts;
  if (values.length > most)
    refuse(413, `A request may have ${most} at most, and this has ${values.length} ${intake.kind}s.`);
  const items = values.map((value) => () => (intake.kind === 'text' ? textFrom(value, intake) : rowFrom(value)));
  if (intake.kind === 'text' && items.reduce((sum, read) => sum + charactersOf(read), 0) > limits.characters)
    refuse(413, `The texts of a request may have ${limits.characters.toLocaleString('en-US')} characters at most.`);
  return { items, isList: Array.isArray(given) };
}

/** A language model's options, from the query string. */
export function optionsOf(
  query: Readonly<Record<string, string>>,
  { generates }: Model,
  limits: Limits,
): GenerateOptions {
  const ranges = new Map(
    generates ? Object.entries({ nWords: [1, limits.nWords], temperature: [0, 10], seed: [0, 2 ** 32 - 1] }) : [],
  );
  const options = Object.entries(query).map(([name, text]) => {
    const known = generates ? `It takes ${[...ranges.keys()].join(', ')}.` : 'It takes none.';
    const [least, most] = ranges.get(name) ?? refuse(400, `This model has no option ${quote(name)}. ${known}`);
    const [form, kind] = name === 'temperature' ? [/^\d*\.?\d+$/, 'number'] : [/^\d+$/, 'whole number'];
    if (form.test(text) && Number(text) >= least && Number(text) <= most) return [name, Number(text)] as const;
    return refuse(400, `${name} must be a ${kind} from ${least} to ${most}, and is ${quote(text)}.`);
  });
  return Object.fromEntries(options);
}
