import { formatNumber } from '../numbers.js';
import { type Key, legendLines } from '../text/legend.js';
import { FAINT, paragraph, seriesCodes, type Terminal } from '../text/terminal.js';
import { type Matrix, pooled } from './matrix.js';
import { columnKey, numberRoom, rowHeads, widest } from './names.js';

const MOST_ROWS = 100;
const POSITIVE = '░▒▓█';
const NEGATIVE = '-=≡#';
const STEPS = POSITIVE.length;

const codesOf = (value: number): string => (value ? seriesCodes(value < 0 ? 1 : 0) : FAINT);

/** The numbers of the first column and of every fifth, each ending above its column. */
function ruler(count: number, cell: number): string {
  let line = '1'.padStart(cell);
  for (let column = 5; column <= count; column += 5) line += String(column).padStart(column * cell - line.length);
  return line;
}

/** A character or two for each cell, or for each block of cells. Counts up to 9 are written, where there is room. */
export function asShades(full: Matrix, terminal: Terminal): string[] {
  const { width, paint } = terminal;
  const [prefix, nameRoom] = [numberRoom(full), widest(full.rows, Math.floor(width / 4))];
  const room = width - prefix - nameRoom - 1;
  const matrix = full.columns.length <= room ? pooled(full, MOST_ROWS, room) : pooled(full, room >> 1, room >> 1);
  const { columns, values, size, whole, levelOf, notes } = matrix;
  const cell = columns.length * 2 <= room ? 2 : 1;
  const numbered = matrix === full;

  const keys = new Map<string, Key & { order: number }>();
  const glyphOf = (value: number): string => {
    const level = levelOf(value);
    if (level === 0) return (Number.isNaN(value) ? '?' : '·').padStart(cell);
    if (numbered && whole && cell === 2 && value > 0 && value < 10) return ` ${value}`;
    const step = Math.ceil(Math.abs(level) * STEPS);
    const symbol = (level < 0 ? NEGATIVE : POSITIVE)[step - 1].repeat(cell);
    const bound = Math.sign(level) * size * (step / STEPS) ** 2;
    const name = `${level < 0 ? 'down' : 'up'} to ${formatNumber(whole ? Math.trunc(bound) : bound)}`;
    if (!keys.has(symbol)) keys.set(symbol, { symbol, name, codes: codesOf(value), order: bound });
    return symbol;
  };
  const lines = rowHeads(matrix, numbered ? prefix : 0, nameRoom, terminal).map((head, r) => {
    const row = values.subarray(r * columns.length, (r + 1) * columns.length);
    return `${head} ${Array.from(row, (value) => paint(glyphOf(value), codesOf(value))).join('')}`;
  });
  return [
    ...(numbered ? [' '.repeat(prefix + nameRoom + 1) + paint(ruler(columns.length, cell), FAINT)] : []),
    ...lines,
    ...legendLines(
      terminal,
      [...keys.values()].sort((a, b) => a.order - b.order),
    ),
    ...(numbered ? columnKey(matrix, terminal) : []),
    ...notes.flatMap((note) => paragraph(terminal, note, FAINT)),
  ];
}
