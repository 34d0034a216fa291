import { largest } from '../numbers.js';
import { shorten } from '../text/fit.js';
import { legendLines } from '../text/legend.js';
import { columns as columnsOf } from '../text/measure.js';
import { background, FAINT, foreground, padEnd, padStart, paragraph, seriesCodes, STRONG, type Terminal } from '../text/terminal.js';
import { shade } from '../theme.js';
import { type Matrix, pooled } from './matrix.js';

const SHADES = '░▒▓█';
const MOST_ROWS = 100;

export function heatmapText(matrix: Matrix, terminal: Terminal): string[] {
  const { title, rowLabel, columnLabel, values, notes } = matrix;
  const axes = [rowLabel && `↓ ${rowLabel}`, columnLabel && `→ ${columnLabel}`].filter(Boolean).join('   ');
  const body = values.length === 0 ? notes : (asNumbers(matrix, terminal) ?? asShades(matrix, terminal));
  return [...paragraph(terminal, title, STRONG), ...paragraph(terminal, axes, FAINT), ...body];
}

const widest = (names: readonly string[], room: number): number => largest(names.map((name) => columnsOf(shorten(name, room, columnsOf))));

/** The values written out, if they fit. Columns whose names do not fit are numbered, as the rows then are. */
function asNumbers({ rows, columns, values, format, levelOf }: Matrix, terminal: Terminal): string[] | undefined {
  const { width, paint } = terminal;
  if (columns.length * 2 > width || rows.length > MOST_ROWS) return undefined;
  const labels = Array.from(values, (value) => (value === 0 ? '·' : format(value)));
  const digits = largest(labels.map((label) => label.length));
  const nameRoom = widest(rows, Math.floor(width / 3));
  const named = Math.max(digits, widest(columns, 30)) + 2;
  const byName = nameRoom + named * columns.length <= width;
  const indexRoom = String(columns.length).length;
  const heads = byName ? columns.map((name) => shorten(name, 30, columnsOf)) : columns.map((name, i) => (columnsOf(name) <= digits && named - 2 === digits ? shorten(name, digits, columnsOf) : String(i + 1)));
  const numbered = !byName && named - 2 > digits;
  const cell = byName ? named : Math.max(digits, numbered ? indexRoom : 0) + 1;
  const square = rows.length === columns.length && rows.every((name, i) => name === columns[i]);
  const prefix = numbered && square ? indexRoom + 1 : 0;
  const room = Math.min(nameRoom, width - prefix - cell * columns.length);
  if (room < Math.min(nameRoom, 8)) return undefined;

  const lines = rows.map((name, r) => {
    const cells = columns.map((_, c) => {
      const i = r * columns.length + c;
      const level = levelOf(values[i]);
      const codes = level === 0 ? FAINT : `${background(shade(level))};${foreground(Math.abs(level) > 0.64 ? '#ffffff' : '#000000')}`;
      return paint(byName ? `${labels[i].padStart(cell - 1)} ` : labels[i].padStart(cell), codes);
    });
    const index = prefix > 0 ? paint(`${String(r + 1).padStart(indexRoom)} `, FAINT) : '';
    return index + padEnd(shorten(name, room, columnsOf), room) + cells.join('');
  });
  const head = ' '.repeat(prefix + room) + heads.map((name) => (byName ? `${padStart(name, cell - 1)} ` : padStart(name, cell))).join('');
  const keys = numbered && !square ? columns.map((name, i) => ({ name, symbol: String(i + 1), codes: FAINT })) : [];
  return [paint(head.trimEnd(), numbered ? FAINT : ''), ...lines, ...legendLines(terminal, keys)];
}

/** A character or two for each cell, or for each block of cells. */
function asShades(full: Matrix, terminal: Terminal): string[] {
  const { width, paint } = terminal;
  const nameRoom = widest(full.rows, Math.floor(width / 4));
  const room = width - nameRoom - 1;
  const across = full.columns.length <= room ? room : room >> 1;
  const { rows, columns, values, levelOf, key, notes } = pooled(full, full.columns.length <= room ? MOST_ROWS : across, across);
  const cell = columns.length * 2 <= room ? 2 : 1;
  const glyphOf = (value: number): string => {
    const level = levelOf(value);
    if (level === 0) return (Number.isNaN(value) ? '?' : '·').padEnd(cell);
    return (level < 0 ? '-=≡' : SHADES).charAt(Math.ceil(Math.abs(level) * (level < 0 ? 3 : 4)) - 1).repeat(cell);
  };
  const codesOf = (value: number): string => (value ? seriesCodes(value < 0 ? 1 : 0) : FAINT);
  const lines = rows.map((name, r) => {
    const cells = Array.from(values.subarray(r * columns.length, (r + 1) * columns.length), (value) => paint(glyphOf(value), codesOf(value)));
    return `${padEnd(shorten(name, nameRoom, columnsOf), nameRoom)} ${cells.join('')}`;
  });
  const keys = key.map(({ value, name }) => ({ name, symbol: glyphOf(value).trimEnd(), codes: codesOf(value) }));
  return [...lines, ...legendLines(terminal, keys), ...notes.flatMap((note) => paragraph(terminal, note, FAINT))];
}
