import { check } from '@onecycle/core';
import type { Cell, ColumnFormat } from '@onecycle/table';
import { DATE_PARTS, type DatePart } from '../columns/date-parts.js';

/** One input of the model, and the column that it is made from. */
export interface Feature {
  readonly name: string;
  readonly column: string;
  readonly format: ColumnFormat;
  /** The part of the column's date that is used. */
  readonly part?: DatePart | undefined;
}

export interface CatFeature extends Feature {
  /** The values numbered 1 and up. */
  readonly levels: readonly Cell[];
  /** The category is whether the value is missing. */
  readonly marksGaps?: boolean | undefined;
}

export interface ContFeature extends Feature {
  /** Without it, a gap stays NaN. */
  readonly fill?: number | undefined;
  readonly mean: number;
  readonly std: number;
  /** It had one value in training, so nothing can have been learnt about others. */
  readonly constant?: boolean | undefined;
}

/** All that preprocessing has learnt, as JSON. A row of the model's input has the categories first. */
export interface Features {
  readonly cats: readonly CatFeature[];
  readonly conts: readonly ContFeature[];
  /** The further spellings of a missing value that the training table was read with. */
  readonly missing?: readonly string[] | undefined;
}

export function checkFeatures({ cats, conts, missing }: Features): Features {
  for (const { name, column, format, part = 'Year' } of [...check.list('cats', cats), ...check.list('conts', conts)]) {
    for (const text of [name, column]) check.text("A column's name", text);
    check.oneOf("A column's type", format.type, ['number', 'text', 'boolean', 'date']);
    check.oneOf('A date part', part, Object.keys(DATE_PARTS));
  }
  for (const level of cats.flatMap(({ levels }) => check.list('levels', levels)))
    if (level !== null) check.oneOf('The type of a level', typeof level, ['string', 'number', 'boolean']);
  for (const { fill = 0, mean, std, constant = false } of conts) {
    check.boolean('constant', constant);
    for (const [name, value] of Object.entries({ fill, mean })) check.number(name, value);
    check.number('std', std, { above: 0 });
  }
  return { cats, conts, missing: missing && check.list('missing', missing) };
}
