import { largest, range, sum } from '../numbers.js';
import { type TextSpan, wrapSpans } from '../text/fit.js';
import { columns } from '../text/measure.js';
import {
  FAINT,
  padEnd,
  padStart,
  paragraph,
  seriesCodes,
  shadeCodes,
  STRONG,
  type Terminal,
} from '../text/terminal.js';
import { TONES } from '../theme.js';
import { type Cell, MOST_LINES, naturalWidth, shareWidths, type Table } from './layout.js';

const GAP = '  ';
const NARROWEST = 12;
/** For a column that would fill two lines of the terminal: a passage cannot be read a word to a line. */
const NARROWEST_PROSE = 36;
const TONE_CODES = { good: seriesCodes(0), bad: seriesCodes(5) };

/** Without colour, strong spans are bracketed: `[for]+` and `[against]-`. A sign in front would read as a number's own. */
function bracketed({ text, weight = 0 }: TextSpan): TextSpan {
  const words = text.trim();
  return {
    text: Math.abs(weight) < 0.5 || !words ? text : text.replace(words, () => `[${words}]${weight < 0 ? '-' : '+'}`),
  };
}

function spelled({ spans, tone }: Cell, { color }: Terminal): Cell {
  return {
    tone,
    spans: [...(tone ? [{ text: `${TONES[tone].sign} ` }] : []), ...(color ? spans : spans.map(bracketed))],
  };
}

function cellLines({ spans, tone }: Cell, width: number, codes: string, { paint }: Terminal): string[] {
  const codesOf = (weight = 0): string =>
    Math.abs(weight) >= 0.15 ? shadeCodes(weight * 0.6) : tone ? TONE_CODES[tone] : codes;
  return wrapSpans(spans, width, columns, MOST_LINES).map((line) =>
    line.map(({ text, weight }) => paint(text, codesOf(weight))).join(''),
  );
}

/** Columns that do not fit side by side go on in another block below. */
function blocksOf(wanted: readonly number[], width: number): number[][] {
  const blocks: number[][] = [];
  const narrowest = (c: number): number => Math.min(wanted[c], wanted[c] > 2 * width ? NARROWEST_PROSE : NARROWEST);
  const least = (block: readonly number[]): number => sum(block.map((c) => narrowest(c) + GAP.length)) - GAP.length;
  for (const c of wanted.keys()) {
    const last = blocks.at(-1);
    if (last && least([...last, c]) <= width) last.push(c);
    else blocks.push([c]);
  }
  return blocks;
}

export function tableText({ title, head, rows, numeric }: Table, terminal: Terminal): string[] {
  const all = [head, ...rows].map((row) => row.map((cell) => spelled(cell, terminal)));
  const wanted = head.map((_, c) => Math.max(1, largest(all.map((row) => naturalWidth(row[c], columns)))));
  // Rows that go on in another block are numbered, so that they can be followed.
  const gutter = blocksOf(wanted, terminal.width).length > 1 ? String(rows.length).length + 1 : 0;
  const margin = (r: number, line: number): string =>
    gutter > 0 && r > 0 && line === 0 ? terminal.paint(`${r} `.padStart(gutter), FAINT) : ' '.repeat(gutter);
  const room = terminal.width - gutter;
  const blocks = blocksOf(wanted, room).map((block) => {
    const widths = shareWidths(
      block.map((c) => wanted[c]),
      room - GAP.length * (block.length - 1),
      NARROWEST,
    );
    const [names, ...body] = all.map((row, r) => {
      const cells = block.map((c, i) => cellLines(row[c], widths[i], r === 0 ? STRONG : '', terminal));
      return range(largest(cells.map(({ length }) => length))).map(
        (line) =>
          margin(r, line) +
          cells.map((lines, i) => (numeric[block[i]] ? padStart : padEnd)(lines[line] ?? '', widths[i])).join(GAP),
      );
    });
    const rule = margin(0, 0) + terminal.paint(widths.map((width) => '─'.repeat(width)).join(GAP), FAINT);
    const airy = body.some(({ length }) => length > 1);
    return [...names, rule, ...body.flatMap((lines, r) => (airy && r > 0 ? ['', ...lines] : lines))];
  });
  return [...paragraph(terminal, title, STRONG), ...blocks.flatMap((lines, i) => (i > 0 ? ['', ...lines] : lines))];
}
