import type { TargetBlock } from '@onecycle/core';
import { CommandError } from '../support/errors.js';
import { isRecord } from '../support/json.js';

/** A prediction as plain JSON. */
export type Answer = Readonly<Record<string, unknown>>;

/** The shortest decimal that is the same float32: 0.1, and not 0.10000000149011612. */
function shortest(value: number): number {
  if (!Number.isFinite(value))
    throw new CommandError("The model's output is not finite. Look for a value far outside those of its training.");
  if (Number.isInteger(value) || Math.fround(value) !== value) return value;
  for (let digits = 6; ; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return rounded;
  }
}

function plain(value: unknown): unknown {
  if (typeof value === 'number') return shortest(value);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value as ArrayLike<unknown>, plain);
  if (!isRecord(value) || 'toJSON' in value) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, plain(member)]));
}

/** Classes and quantities are cut down to `{ label, probs }` and `{ value }`. Others keep their own fields. */
export function answerOf(prediction: unknown, kind: TargetBlock['kind']): Answer {
  const answer = plain(prediction);
  if (!isRecord(answer)) return { value: answer };
  const { label, labels, probs, value, values } = answer;
  if (kind === 'category') return { label, probs };
  if (kind === 'multiCategory') return { labels, probs };
  return kind === 'regression' && (values as number[]).length === 1 ? { value } : answer;
}
