import { largest } from '../numbers.js';
import { shorten } from '../text/fit.js';
import { legendLines } from '../text/legend.js';
import { columns as measure } from '../text/measure.js';
import { FAINT, padEnd, type Terminal } from '../text/terminal.js';
import type { Matrix } from './matrix.js';

// A terminal cannot turn text on its side, so columns whose names do not fit above them are numbered from 1.

export const widest = (names: readonly string[], room: number): number =>
  largest(names.map((name) => measure(shorten(name, room, measure))));

/** Whether the rows' names serve for the columns too. */
const isSquare = ({ rows, columns }: Matrix): boolean =>
  rows.length === columns.length && rows.every((name, i) => name === columns[i]);

/** The width that a row's number takes, where the rows explain the numbered columns. */
export const numberRoom = (matrix: Matrix): number => (isSquare(matrix) ? String(matrix.rows.length).length + 1 : 0);

/** Each row's name in `room` columns, after its number in `prefix` columns, unless that is 0. */
export function rowHeads({ rows }: Matrix, prefix: number, room: number, { paint }: Terminal): string[] {
  return rows.map((name, r) => {
    const number = prefix > 0 ? paint(`${r + 1} `.padStart(prefix), FAINT) : '';
    return number + padEnd(shorten(name, room, measure), room);
  });
}

/** The names of numbered columns, where the rows do not give them. */
export function columnKey(matrix: Matrix, terminal: Terminal): string[] {
  if (isSquare(matrix)) return [];
  return legendLines(
    terminal,
    matrix.columns.map((name, i) => ({ name, symbol: String(i + 1), codes: FAINT })),
  );
}
