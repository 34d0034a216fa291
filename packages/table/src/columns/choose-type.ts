import { quote, TableError } from '../errors.js';
import type { ColumnFormat, ColumnType } from '../table.js';
import { areBooleans, readBoolean } from '../values/boolean.js';
import { readDate } from '../values/date.js';
import { isMissing } from '../values/missing.js';
import { hasUnit, isCode, readNumber } from '../values/number.js';
import type { Raw } from '../values/raw.js';
import type { RawColumn } from './raw-column.js';
import { countValues, type Finding, findValue, type Survey, survey } from './survey.js';

/** Up to this share of a column, words among numbers are taken for mistakes, not for categories. */
const STRAY_SHARE = 0.05;
const MOST_BOOLEAN_SPELLINGS = 32;

/** A column that has been read, and has yet to get its format. */
export interface Draft {
  readonly name: string;
  readonly values: RawColumn;
  readonly declared: ColumnFormat | undefined;
  /** Starts a message: the file, the place, the column and the value. */
  readonly holds: (finding: Finding) => string;
  readonly notify: (message: string) => void;
}

export type Typed =
  | { readonly type: 'text' | 'boolean' }
  | { readonly type: 'number'; readonly found: Survey<'.' | ','> }
  | { readonly type: 'date'; readonly found: Survey<'dmy' | 'mdy'> };

const asNumbers = (values: RawColumn) => ({ type: 'number', found: survey(values, readNumber, ['.', ',']) }) as const;
const asDates = (values: RawColumn) => ({ type: 'date', found: survey(values, readDate, ['dmy', 'mdy']) }) as const;

export const typesOption = (name: string, type: ColumnType): string => `types: { ${quote(name)}: "${type}" }`;

export function chooseType(draft: Draft): Typed {
  const typed = draft.declared ? verify(draft, draft.declared.type) : guess(draft);
  if ('found' in typed && typed.found.formulaError) {
    const { formulaError } = typed.found;
    draft.notify(`${draft.holds(formulaError)}. Formula errors (${formulaError.count} here) are read as missing.`);
  }
  return typed;
}

function verify(draft: Draft, type: ColumnType): Typed {
  if (type === 'text') return { type };
  if (type === 'boolean') {
    const stray = findValue(draft.values, (raw) => readBoolean(raw) === undefined && !isMissing(raw));
    if (stray) throw strayError(draft, stray, type);
    return { type };
  }
  const typed = type === 'number' ? asNumbers(draft.values) : asDates(draft.values);
  if (typed.found.stray) throw strayError(draft, typed.found.stray, type);
  return typed;
}

function guess(draft: Draft): Typed {
  const { name, values, holds, notify } = draft;
  if (holdsBooleans(values)) return { type: 'boolean' };
  for (const attempt of [asNumbers, asDates]) {
    const typed = attempt(values);
    const { readable, stray } = typed.found;
    if (readable === 0 || readable < (stray?.count ?? 0)) continue;
    if (typed.type === 'number' && holdsCodes(draft, readable)) break;
    if (typed.type === 'number') pointOutSerialDates(draft);
    if (!stray) return typed;
    if (stray.count < readable && stray.count <= Math.max(1, STRAY_SHARE * readable))
      throw strayError(draft, stray, typed.type);
    const mix = `${readable} of its values are ${typed.type}s and ${stray.count} are not`;
    notify(`${holds(stray)}. It is read as text: ${mix}. Mend them, or confirm it with ${typesOption(name, 'text')}.`);
    return { type: 'text' };
  }
  explainText(draft);
  return { type: 'text' };
}

function holdsCodes({ name, values, holds, notify }: Draft, numbers: number): boolean {
  const codes = countValues(values, (raw) => isCode(raw) && !Number.isNaN(readNumber(raw, '.')));
  if (codes && codes.count <= STRAY_SHARE * numbers) {
    notify(
      `${holds(codes)}, so it is read as text, to keep every digit. For numbers, pass ${typesOption(name, 'number')}.`,
    );
  }
  return codes !== undefined;
}

/** A spreadsheet's date that has lost its style is a count of days, which is in this range from 1970 to 2099. */
function pointOutSerialDates({ name, values, holds, notify }: Draft): void {
  if (!/date|datum|\bday\b/i.test(name)) return;
  const isSerial = (raw: Raw): boolean => Number(raw) >= 25_569 && Number(raw) <= 73_050;
  const serial = !findValue(values, (raw) => !isSerial(raw) && !isMissing(raw)) && findValue(values, isSerial);
  if (serial)
    notify(`${holds(serial)}, and is read as numbers. If they are a spreadsheet's dates, format them as dates there.`);
}

function holdsBooleans(values: RawColumn): boolean {
  const spellings = new Set<Raw>();
  const tooMany = findValue(values, (raw) => !isMissing(raw) && spellings.add(raw).size > MOST_BOOLEAN_SPELLINGS);
  return !tooMany && areBooleans([...spellings]);
}

/** Points out text that its author may have meant as something else. */
function explainText({ values, holds, notify }: Draft): void {
  const withUnit = !findValue(values, (raw) => !hasUnit(raw) && !isMissing(raw)) && findValue(values, hasUnit);
  if (withUnit) notify(`${holds(withUnit)}. It is read as text; for numbers, take the unit out of its values.`);
  const na = findValue(values, (raw) => raw === 'NA');
  if (na) notify(`${holds(na)}, which is kept as text. If it marks a missing value, pass missing: ["NA"].`);
}

function strayError({ name, holds, declared }: Draft, stray: Finding, type: ColumnType): TableError {
  const mend = `Mend it, or pass missing: [${quote(String(stray.raw))}] if it marks a missing value`;
  const fix = declared ? mend : `${mend}, or ${typesOption(name, 'text')} if the column is text`;
  return new TableError('BAD_VALUE', `${holds(stray)}, which is not a ${type}. ${fix}.`);
}
