import { quote, TableError } from '../errors.js';
import type { ReadTableOptions } from '../options.js';
import type { ColumnFormat } from '../table.js';
import { readBoolean } from '../values/boolean.js';
import { chooseType, type Draft, typesOption } from './choose-type.js';
import { type Finding, findValue, type Survey } from './survey.js';

type Decimal = '.' | ',';

export interface Clues extends Pick<ReadTableOptions, 'decimal' | 'dateOrder' | 'delimiter'> {
  readonly locate: (row: number) => string;
}

/** Gives each column its type, and its decimal mark or date order. What a column proves comes before any clue. */
export function chooseFormats(drafts: readonly Draft[], clues: Clues): ColumnFormat[] {
  const types = drafts.map(chooseType);
  const marks = new Set(types.flatMap((typed) => (typed.type === 'number' ? [...typed.found.proofs.keys()] : [])));
  // Between commas, a quoted "1,2" may be a list, and says little about the other columns.
  const ofOtherColumns = marks.size === 1 && clues.delimiter !== ',' ? [...marks][0] : undefined;

  return types.map((typed, index): ColumnFormat => {
    const draft = drafts[index];
    if (typed.type === 'number') {
      const decimal =
        proved(draft, typed, clues) ?? clues.decimal ?? inferDecimal(draft, typed.found, ofOtherColumns, clues);
      return decimal ? { type: 'number', decimal } : { type: 'number' };
    }
    if (typed.type === 'date') {
      const dateOrder = proved(draft, typed, clues) ?? clues.dateOrder ?? draft.declared?.dateOrder;
      if (dateOrder) return { type: 'date', dateOrder };
      if (typed.found.ambiguous)
        throw ambiguity(draft, typed.found.ambiguous, 'dateOrder: "dmy" (day first) or "mdy" (month first)');
    }
    return typed.type === 'boolean' ? booleanFormat(draft) : { type: typed.type };
  });
}

function booleanFormat({ values, declared }: Draft): ColumnFormat {
  if (declared) return declared;
  const [no, yes] = [false, true].map((truth) =>
    String(findValue(values, (raw) => readBoolean(raw) === truth)?.raw ?? truth),
  );
  return /^false true$/i.test(`${no} ${yes}`) ? { type: 'boolean' } : { type: 'boolean', spellings: [no, yes] };
}

function proved<Convention>(
  { name, holds, declared }: Draft,
  { type, found }: { readonly type: string; readonly found: Survey<Convention> },
  { locate }: Clues,
): Convention | undefined {
  if (found.proofs.size < 2) return [...found.proofs.keys()].at(0);
  const [one, other] = found.proofs.values();
  const clash = `${holds(other)}, but ${locate(one.row)} has ${quote(one.raw)}.`;
  const asText = declared ? '' : `, or pass ${typesOption(name, 'text')}`;
  throw new TableError('AMBIGUOUS', `${clash} Write all of its ${type}s in one way${asText}.`);
}

function inferDecimal(
  draft: Draft,
  { ambiguous }: Survey<Decimal>,
  ofOtherColumns: Decimal | undefined,
  { delimiter }: Clues,
): Decimal | undefined {
  const declared = draft.declared?.decimal;
  if (!ambiguous) return declared;
  const known = declared ?? ofOtherColumns;
  if (known) {
    if (known === (ofOtherColumns ?? known)) return known;
  } else if (!String(ambiguous.raw).includes(',')) {
    // Spreadsheets save with semicolons where the comma is the decimal mark, and there 1.234 may be a thousand.
    if (delimiter !== ';') return '.';
  } else if (delimiter === ',') {
    draft.notify(`${draft.holds(ambiguous)}. Its comma is read as a thousands separator; if not, pass decimal: ",".`);
    return '.';
  }
  throw ambiguity(draft, ambiguous, 'decimal: "." or "," to name the decimal mark');
}

function ambiguity({ holds }: Draft, finding: Finding, option: string): TableError {
  return new TableError('AMBIGUOUS', `${holds(finding)}, which can be read in two ways. Pass ${option}.`);
}
