import { check } from '../support/check.js';
import { OnecycleError } from '../support/errors.js';
import { range } from '../support/range.js';

/** What `slice` gives: the values of the first and the last parameter group. */
export interface Slice {
  readonly start?: number;
  readonly stop: number;
}

/** A hyper-parameter: one value for all parameter groups, one for each, or a `slice`. */
export type PerGroup = number | readonly number[] | Slice;

/**
 * Discriminative rates. `slice(a, b)` runs from `a` for the first group to `b` for the last, in equal multiples;
 * `slice(b)` is `b` for the last group and a tenth of it for the others.
 */
export function slice(first: number, second?: number): Slice {
  check.number('A value of slice', first, { above: 0 });
  return second === undefined
    ? { stop: first }
    : { start: first, stop: check.number('A value of slice', second, { above: 0 }) };
}

const isSlice = (value: unknown): value is Slice => typeof value === 'object' && value !== null && 'stop' in value;

export function spreadOverGroups(name: string, value: PerGroup, nGroups: number): number[] {
  if (isSlice(value)) {
    const { start, stop } = value;
    const earlier = (group: number): number => (start ? start * (stop / start) ** (group / (nGroups - 1)) : stop / 10);
    return [...range(nGroups - 1).map(earlier), stop];
  }
  const values: readonly unknown[] = Array.isArray(value) ? value : range(nGroups).map(() => value);
  if (values.length !== nGroups) {
    const message = `${name} has ${values.length} values for ${nGroups} parameter groups. Give one number, or one for each group.`;
    throw new OnecycleError('BAD_OPTION', message);
  }
  return values.map((each) => check.number(name, each, { min: 0 }));
}
