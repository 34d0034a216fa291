import { largest, sum } from '../numbers.js';
import { type Drawing, element, label } from '../svg/elements.js';
import { frame } from '../svg/frame.js';
import { SIGN_WIDTH, toneSign } from '../svg/tone.js';
import { type TextSpan, wrapSpans } from '../text/fit.js';
import { BOLD, type Measure, pixels, pixelsAt } from '../text/measure.js';
import { FONT_SIZE, GRID, INK, MUTED, RULE, TONES } from '../theme.js';
import { type Cell, highlight, MOST_LINES, naturalWidth, shareWidths, type Table } from './layout.js';

const WIDTH = 900;
const NARROWEST = 110;
const PADDING = 10;
const LINE = 18;
const bold = pixelsAt(FONT_SIZE * BOLD);

const indentOf = ({ tone }: Cell): number => (tone ? SIGN_WIDTH : 0);
const measureOf = (row: number): Measure => (row === 0 ? bold : pixels);

function drawLine(
  spans: readonly TextSpan[],
  left: number,
  y: number,
  style: Record<string, string | undefined>,
): string {
  let x = left;
  const parts = spans.map(({ text, weight }) => {
    const [start, width] = [x, pixels(text)];
    x += width;
    const words = text.trimStart();
    return [
      weight ? element('rect', { x: start, y: y - 12, width, height: LINE - 2, rx: 2, fill: highlight(weight) }) : '',
      weight && weight < -0.25
        ? element('path', {
            d: `M${start.toFixed(1)} ${y + 2.5}h${width.toFixed(1)}`,
            stroke: MUTED,
            'stroke-dasharray': '1 2',
          })
        : '',
      // SVG drops leading spaces, and joins the others unless they cannot break.
      label(words.replace(/ (?= )/g, '\u00a0'), x - pixels(words), y, style),
    ].join('');
  });
  return parts.join('');
}

export function drawTable({ title, head, rows, numeric }: Table): Drawing {
  const all = [head, ...rows];
  const wanted = head.map((_, c) =>
    Math.ceil(largest(all.map((row, r) => naturalWidth(row[c], measureOf(r)) + indentOf(row[c])))),
  );
  const widths = shareWidths(wanted, WIDTH - 2 * PADDING * head.length, NARROWEST);
  const width = sum(widths) + 2 * PADDING * head.length;
  const parts: string[] = [];
  let y = 0;
  for (const [r, row] of all.entries()) {
    const wrapped = row.map((cell, c) => wrapSpans(cell.spans, widths[c] - indentOf(cell), measureOf(r), MOST_LINES));
    let x = PADDING;
    for (const [c, cell] of row.entries()) {
      const style = { fill: cell.tone ? TONES[cell.tone].color : INK, 'font-weight': r === 0 ? 'bold' : undefined };
      if (cell.tone) parts.push(toneSign(cell.tone, x, y + LINE));
      for (const [i, line] of wrapped[c].entries()) {
        const baseline = y + (i + 1) * LINE;
        const flush = numeric[c] && line.length === 1 && !line[0].weight;
        if (flush) parts.push(label(line[0].text, x + widths[c], baseline, { ...style, 'text-anchor': 'end' }));
        else parts.push(drawLine(line, x + indentOf(cell), baseline, style));
      }
      x += widths[c] + 2 * PADDING;
    }
    y += largest(wrapped.map(({ length }) => length)) * LINE + 10;
    parts.push(element('rect', { y: y - 1, width, height: 1, fill: r === 0 ? RULE : GRID }));
  }
  return frame({ width, height: y, body: parts.join('') }, { title });
}
