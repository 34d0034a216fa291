import { heatmap, type TextPicture } from '@onecycle/plot';
import { share, sum } from '../support/numbers.js';

/** With `normalize`, each row shows the shares of its class. */
export function confusionPicture(
  vocab: readonly string[],
  matrix: readonly (readonly number[])[],
  normalize: boolean,
): TextPicture {
  const values = matrix.flatMap((counts) => {
    const total = normalize ? sum(counts) : 1;
    return counts.map((count) => share(count, total));
  });
  return heatmap({
    title: 'Confusion matrix',
    rowLabel: 'Actual',
    columnLabel: 'Predicted',
    rows: vocab,
    columns: vocab,
    values,
    digits: normalize ? 2 : 0,
  });
}
