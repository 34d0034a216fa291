import type { HostArray, ViewPart } from '@onecycle/core';
import { mean } from '../support/numbers.js';
import type { Scorer } from './score.js';

/** A row with one field taken from another. */
function withFieldOf(donor: HostArray, row: HostArray, { positions }: ViewPart): HostArray {
  const data = row.data.slice();
  for (const position of positions) data[position] = donor.data[position];
  return { data, shape: row.shape };
}

/** How far the score falls, on average, when each field takes the values that it has in other rows. */
export function fieldWeights(
  row: HostArray,
  fields: readonly ViewPart[],
  score: Scorer,
  whole: number,
  background: readonly HostArray[],
): number[] {
  // In a processed table, zero is the mean of a quantity and the category that stands for any other.
  const donors = background.length > 0 ? background : [{ data: row.data.map(() => 0), shape: row.shape }];
  return fields.map((field) => {
    const scores = score(donors.map((donor) => withFieldOf(donor, row, field)));
    // One other row that holds a NaN should not cost the whole field.
    return whole - mean(scores.filter((each) => !Number.isNaN(each)));
  });
}
