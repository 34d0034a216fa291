import { clamp, largest, sum } from '../numbers.js';
import { printable } from '../text/escape.js';
import { type TextSpan, textOf } from '../text/fit.js';
import type { Measure } from '../text/measure.js';
import { shade, type Tone } from '../theme.js';
import type { TableCell, TextTableOptions } from './text-table.js';

export interface Cell {
  readonly spans: readonly TextSpan[];
  readonly tone?: Tone;
}

export interface Table {
  readonly title: string | undefined;
  readonly head: readonly Cell[];
  readonly rows: readonly (readonly Cell[])[];
  /** For each column, whether it holds only numbers and blanks. */
  readonly numeric: readonly boolean[];
}

/** A drawn cell is cut after this many lines. HTML shows all of it. */
export const MOST_LINES = 60;

const NUMBER = /^(?:[-+−]?(?:\d[\d,]*(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?%?|NaN|-?Infinity|[-–—]|)$/i;

function isNumber({ spans, tone }: Cell): boolean {
  const text = textOf(spans);
  return !tone && text.length < 40 && NUMBER.test(text);
}

function cellOf(cell: TableCell): Cell {
  if (typeof cell === 'string') return { spans: [{ text: cell }] };
  return {
    tone: cell.tone,
    spans: cell.spans.map(({ text, weight }) => ({ text, weight: weight ? clamp(weight, -1, 1) : undefined })),
  };
}

export function tableOf({ title, columns, rows }: TextTableOptions): Table {
  const cells = rows.map((row) => row.map(cellOf));
  const numeric = columns.map((_, c) => cells.length > 0 && cells.every((row) => isNumber(row[c])));
  return { title, head: columns.map(cellOf), rows: cells, numeric };
}

/** Light enough at its strongest for dark text to be read on it. */
export const highlight = (weight: number): string => shade(weight * 0.52);

/** How wide a cell is when it does not wrap. */
export const naturalWidth = ({ spans }: Cell, measure: Measure): number =>
  largest(
    textOf(spans)
      .slice(0, 2000)
      .split('\n')
      .map((line) => measure(printable(line))),
  );

/** Narrow columns keep their width, and the wide ones share the rest of the room equally. */
export function shareWidths(wanted: readonly number[], room: number, least: number): number[] {
  const ascending = wanted.toSorted((a, b) => a - b);
  const caps = ascending.map((_, i) => Math.floor((room - sum(ascending.slice(0, i))) / (ascending.length - i)));
  const cap = caps.find((each, i) => each < ascending[i]) ?? Infinity;
  return wanted.map((width) => Math.min(width, Math.max(cap, least)));
}
