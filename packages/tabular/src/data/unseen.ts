import { notify, quote } from '@onecycle/core';
import type { Table } from '@onecycle/table';
import type { Encoder } from '../features/encoder.js';

/** Says which categories are new, since the model cannot tell them apart; often they are known ones, spelt otherwise. */
export function noteUnseen(encoder: Encoder, table: Table): void {
  const lines = encoder.features.cats.flatMap((feature) => {
    if (feature.marksGaps || feature.part) return [];
    const [known, cellAt] = [new Set(feature.levels), encoder.cellsOf(table, feature)];
    let [count, first] = [0, 0];
    for (let row = table.length - 1; row >= 0; row--) {
      const cell = cellAt(row);
      if (cell !== null && !known.has(cell)) [count, first] = [count + 1, row];
    }
    return count > 0
      ? `  ${quote(feature.name)}: ${count} of ${table.length}, such as ${quote(cellAt(first))} at ${table.locate(first)}`
      : [];
  });
  if (lines.length > 0)
    notify([`Values in ${table.source} that were not seen in training count as unknown:`, ...lines].join('\n'));
}
