import { largest } from '../numbers.js';
import { shorten } from '../text/fit.js';
import { columns as measure } from '../text/measure.js';
import { FAINT, padStart, shadeCodes, type Terminal } from '../text/terminal.js';
import type { Matrix } from './matrix.js';
import { columnKey, numberRoom, rowHeads, widest } from './names.js';

const MOST_ROWS = 200;
const LONGEST_HEAD = 30;
/** Rows' names are not cut shorter than this to make room for values. */
const SHORTEST_NAME = 10;

const codesOf = (level: number): string => (level === 0 ? FAINT : shadeCodes(level));

/** The matrix with every value written out, if that fits. */
export function asNumbers(matrix: Matrix, terminal: Terminal): string[] | undefined {
  const { rows, columns, values, format, levelOf } = matrix;
  const { width, paint } = terminal;
  if (columns.length * 2 > width || rows.length > MOST_ROWS) return undefined;
  const labels = Array.from(values, (value) => (value === 0 ? '·' : format(value)));
  const digits = largest(labels.map(({ length }) => length));
  const [nameRoom, headRoom] = [widest(rows, Math.floor(width / 3)), widest(columns, LONGEST_HEAD)];

  const named = headRoom <= digits || nameRoom + (headRoom + 1) * columns.length <= width;
  const content = Math.max(digits, named ? headRoom : String(columns.length).length);
  const gap = named && nameRoom + 1 + (content + 2) * columns.length <= width ? ' ' : '';
  const cellOf = (text: string): string => padStart(text, content + 1) + gap;
  const prefix = named ? 0 : numberRoom(matrix);
  const room = Math.min(nameRoom, width - prefix - cellOf('').length * columns.length);
  if (room < Math.min(nameRoom, SHORTEST_NAME)) return undefined;

  const heads = columns.map((name, c) => cellOf(named ? shorten(name, LONGEST_HEAD, measure) : String(c + 1)));
  const lines = rowHeads(matrix, prefix, room, terminal).map((head, r) => {
    const indices = columns.map((_, c) => r * columns.length + c);
    return head + gap + indices.map((i) => paint(cellOf(labels[i]), codesOf(levelOf(values[i])))).join('');
  });
  const top = ' '.repeat(prefix + room) + gap + paint(heads.join(''), named ? '' : FAINT);
  return [top, ...lines, ...(named ? [] : columnKey(matrix, terminal))];
}
