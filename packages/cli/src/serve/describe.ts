import type { InputColumn, Intake } from '../model/intake.js';
import type { Model } from '../model/model.js';
import type { Limits } from './limits.js';
import type { Field, ModelCard } from './page/card.js';

const MOST_CHOICES = 200;

function fieldOf({ name, format: { type, spellings }, levels, mean }: InputColumn): Field {
  if (type === 'boolean') return { name, type, choices: spellings ?? [false, true] };
  const areOffered = levels && levels.length <= MOST_CHOICES && type !== 'date';
  return { name, type, choices: areOffered ? levels.filter((level) => level !== null) : undefined, mean };
}

function fieldsOf(intake: Intake): Field[] | undefined {
  if (intake.kind === 'image') return undefined;
  if (intake.kind === 'row') return intake.columns?.map(fieldOf);
  return (intake.fields.length > 0 ? intake.fields : ['text']).map((name) => ({ name, type: 'text' }));
}

export function cardOf({ intake, vocab, generates, givesMasks }: Model, name: string, limits: Limits): ModelCard {
  return {
    name,
    input: intake.kind,
    fields: fieldsOf(intake),
    vocab,
    generates,
    ...(givesMasks && { givesMasks }),
    limits,
  };
}
