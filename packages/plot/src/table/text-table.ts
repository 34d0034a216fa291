import { check, checkLimit, fields, listOf, number, oneOf, type Rule, rule, text } from '../options.js';
import { DrawnTextPicture, type TextPicture } from '../picture.js';
import type { TextSpan } from '../text/fit.js';
import type { Tone } from '../theme.js';
import { tableOf } from './layout.js';
import { tableHtml } from './table-html.js';
import { drawTable } from './table-svg.js';
import { tableText } from './table-text.js';

/** Spans are joined as they are, so they carry their own spaces. A tone colours the cell, and adds a tick or a cross. */
export type TableCell = string | { readonly spans: readonly TextSpan[]; readonly tone?: Tone };

export interface TextTableOptions {
  /** The heading of each column. */
  readonly columns: readonly string[];
  /** Each has a cell for every column. */
  readonly rows: readonly (readonly TableCell[])[];
  readonly title?: string;
}

const spanned = fields({ spans: listOf(fields({ text }, { weight: number })) }, { tone: oneOf('good', 'bad') });
const plain = rule('a string, or an object with spans', (value) => typeof value === 'string');
const cell: Rule = (value, name) => (typeof value === 'object' ? spanned : plain)(value, name);
const OPTIONS = fields({ columns: listOf(text), rows: listOf(listOf(cell)) }, { title: text });

/** A table of texts or values. Long cells wrap, and columns of numbers line up on the right. */
export function textTable(options: TextTableOptions): TextPicture {
  OPTIONS(options, 'textTable: options');
  const { columns, rows, title } = options;
  check(columns.length > 0, 'textTable needs at least one column.');
  checkLimit(rows.length * columns.length, 100_000, 'textTable: cells', 'Show fewer rows.');
  for (const [i, { length }] of rows.entries()) {
    check(
      length === columns.length,
      `textTable: rows[${i}] has ${length} cells for ${columns.length} columns. Give one for each.`,
    );
  }
  const table = tableOf(options);
  return new DrawnTextPicture({ title, draw: () => drawTable(table), markup: () => tableHtml(table) }, (terminal) =>
    tableText(table, terminal),
  );
}
