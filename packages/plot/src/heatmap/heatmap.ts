import { check, checkLimit, fields, listOf, numbers, text, whole } from '../options.js';
import { DrawnTextPicture, type TextPicture } from '../picture.js';
import { drawHeatmap } from './heatmap-svg.js';
import { heatmapText } from './heatmap-text.js';
import { matrixOf } from './matrix.js';

export interface HeatmapOptions {
  /** The name of each row. */
  readonly rows: readonly string[];
  /** The name of each column. */
  readonly columns: readonly string[];
  /** Row after row. */
  readonly values: ArrayLike<number>;
  readonly title?: string;
  /** What the rows stand for, written along their axis. */
  readonly rowLabel?: string;
  /** What the columns stand for. */
  readonly columnLabel?: string;
  /** Decimals to write: by default none if every value is whole, and otherwise 2. */
  readonly digits?: number;
}

const OPTIONS = fields(
  { rows: listOf(text), columns: listOf(text), values: numbers },
  { title: text, rowLabel: text, columnLabel: text, digits: whole(0, 8) },
);

/** A matrix of shaded cells, such as a confusion matrix. Values are written in where they fit. */
export function heatmap(options: HeatmapOptions): TextPicture {
  OPTIONS(options, 'heatmap: options');
  const { rows, columns, values } = options;
  const cells = rows.length * columns.length;
  checkLimit(cells, 25_000_000, 'heatmap: cells', 'Show only some of the rows and columns.');
  check(
    values.length === cells,
    `heatmap: ${rows.length} rows and ${columns.length} columns need ${cells} values, row after row, but there are ${values.length}.`,
  );
  const matrix = matrixOf(options);
  return new DrawnTextPicture({ title: matrix.title, draw: () => drawHeatmap(matrix) }, (terminal) =>
    heatmapText(matrix, terminal),
  );
}
