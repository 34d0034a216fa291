import { isFormulaError, isMissing } from '../values/missing.js';
import type { Raw } from '../values/raw.js';
import type { RawColumn } from './raw-column.js';

/** How many values of some kind a column has, and the first of them. */
export interface Finding {
  readonly raw: Raw;
  readonly row: number;
  count: number;
}

/** How a column reads as numbers, or as dates. Each has two conventions: of the decimal mark, or of the order. */
export interface Survey<Convention> {
  /** How many values can be read. */
  readable: number;
  /** Values that only one convention can read. */
  readonly proofs: Map<Convention, Finding>;
  /** Values that the conventions read differently. */
  ambiguous?: Finding;
  /** Values that neither reads, and that are not missing. */
  stray?: Finding;
  formulaError?: Finding;
}

function tally(finding: Finding | undefined, raw: Raw, count: number, row: number): Finding {
  finding ??= { raw, row, count: 0 };
  finding.count += count;
  return finding;
}

/** Stops once most of the column has proved unreadable. */
export function survey<Convention>(
  column: RawColumn,
  read: (raw: Raw, convention: Convention) => number,
  [first, second]: readonly [Convention, Convention],
): Survey<Convention> {
  const found: Survey<Convention> = { readable: 0, proofs: new Map() };
  column.scan((raw, count, row) => {
    const one = read(raw, first);
    const other = read(raw, second);
    if (Number.isNaN(one) && Number.isNaN(other)) {
      if (isFormulaError(raw)) found.formulaError = tally(found.formulaError, raw, count, row);
      if (!isMissing(raw)) found.stray = tally(found.stray, raw, count, row);
      return (found.stray?.count ?? 0) * 2 <= column.length;
    }
    found.readable += count;
    if (Number.isNaN(one) || Number.isNaN(other)) {
      const proved = Number.isNaN(one) ? second : first;
      found.proofs.set(proved, tally(found.proofs.get(proved), raw, count, row));
    } else if (one !== other) found.ambiguous = tally(found.ambiguous, raw, count, row);
    return true;
  });
  return found;
}

/** All the values that pass a test. */
export function countValues(column: RawColumn, test: (raw: Raw) => boolean): Finding | undefined {
  let found: Finding | undefined;
  column.scan((raw, count, row) => {
    if (test(raw)) found = tally(found, raw, count, row);
    return true;
  });
  return found;
}

/** The first value that passes a test. */
export function findValue(column: RawColumn, test: (raw: Raw) => boolean): Finding | undefined {
  let found: Finding | undefined;
  column.scan((raw, count, row) => {
    if (test(raw)) found = { raw, row, count };
    return !found;
  });
  return found;
}
