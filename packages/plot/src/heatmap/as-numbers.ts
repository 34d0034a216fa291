import { largest } from '../numbers.js';
import { shorten } from '../text/fit.js';
import { columns as measure } from '../text/measure.js';
import { background, FAINT, foreground, padStart, type Terminal } from '../text/terminal.js';
import { shade } from '../theme.js';
import { isDark, type Matrix } from './matrix.js';
import { columnKey, numberRoom, rowHeads, widest } from './names.js';

const MOST_ROWS = 200;
const LONGEST_HEAD = 30;
/** Rows' names are not cut shorter than this to make room for values. */
const SHORTEST_NAME = 10;

const codesOf = (level: number): string =>
  level === 0 ? FAINT : `${background(shade(level))};${foreground(isDark(level) ? '#ffffff' : '#000000')}`;

/** The matrix with every value written out, if that fits. */
export function asNumbers(matrix: Matrix, terminal: Terminal): string[] | undefined {
  const { rows, columns, values, format, levelOf } = matrix;
  const { width, paint } = terminal;
  if (columns.length * 2 > width || rows.length > MOST_ROWS) return undefined;
  const labels = Array.from(values, (value) => (value === 0 ? '·' : format(value)));
  const digits = largest(labels.map(({ length }) => length));
  const [nameRoom, headRoom] = [widest(rows, Math.floor(width / 3)), widest(columns, LONGEST_HEAD)];

  const fits = (cell: number): boolean => nameRoom + cell * columns.length <= width;
  const named = headRoom <= digits || fits(headRoom + 1);
  const content = Math.max(digits, named ? headRoom : String(columns.length).length);
  const gap = fits(content + 2) && named ? ' ' : '';
  const cellOf = (text: string): string => padStart(text, content + 1) + gap;
  const prefix = named ? 0 : numberRoom(matrix);
  const room = Math.min(nameRoom, width - prefix - cellOf('').length * columns.length);
  if (room < Math.min(nameRoom, SHORTEST_NAME)) return undefined;

  const heads = columns.map((name, c) => cellOf(named ? shorten(name, LONGEST_HEAD, measure) : String(c + 1)));
  const lines = rowHeads(matrix, prefix, room, terminal).map((head, r) => {
    const indices = columns.map((_, c) => r * columns.length + c);
    return head + indices.map((i) => paint(cellOf(labels[i]), codesOf(levelOf(values[i])))).join('');
  });
  const top = ' '.repeat(prefix + room) + paint(heads.join(''), named ? '' : FAINT);
  return [top, ...lines, ...(named ? [] : columnKey(matrix, terminal))];
}
