import { ticksOf } from '../axis.js';
import { clamp, largest } from '../numbers.js';
import type { Tick } from '../svg/vega.js';
import { shorten } from '../text/fit.js';
import { type Key, legendLines } from '../text/legend.js';
import { columns } from '../text/measure.js';
import { FAINT, padStart, paragraph, seriesCodes, STRONG, type Terminal } from '../text/terminal.js';
import { BrailleCanvas } from './braille.js';
import { type Curve, hasObviousCurve, type LinePlan } from './plan.js';

const GLYPHS = '•●■▲◆▼○□△◇▽+×';
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const FEWEST_ROWS = 3;
/** Columns between the glyphs that tell lines apart where colour cannot. */
const GLYPH_SPACING = 7;

const glyphOf = (index: number): string => GLYPHS[index % GLYPHS.length];
const letterOf = (index: number): string => LETTERS[index % LETTERS.length];
const needsGlyphs = (index: number, { color }: Terminal): boolean => index >= (color ? 7 : 1);

export function lineText(plan: LinePlan, terminal: Terminal): string[] {
  const { width, paint } = terminal;
  const { xLabel = '', yLabel = '' } = plan;
  const above = [
    ...paragraph(terminal, plan.title, STRONG),
    ...(yLabel ? [paint(shorten(yLabel, width, columns), FAINT)] : []),
  ];
  const below = [
    ...legendLines(terminal, keysOf(plan, terminal)),
    ...plan.notes.flatMap((note) => paragraph(terminal, note, FAINT)),
  ];
  const taken = above.length + below.length + (xLabel ? 3 : 2);
  const rows = terminal.height ? Math.max(FEWEST_ROWS, terminal.height - taken) : clamp(Math.round(width / 7), 9, 15);

  const yTicks = ticksOf(plan.y, rows - 0.25, Math.max(3, rows * 0.55), () => (rows < 8 ? 1 : 2));
  const gutter = Math.min(largest(yTicks.map(({ label }) => label.length)), width - 10);
  const length = width - gutter - 2;
  const canvas = new BrailleCanvas(length, rows);
  plan.curves.forEach((curve, i) => drawCurve(canvas, curve, i, length, terminal));
  plan.marks.forEach((mark, i) => canvas.pin(mark, letterOf(i), STRONG));

  const labels = new Map(yTicks.map(({ at, label }) => [canvas.rowOf(at), shorten(label, gutter, columns)]));
  const plot = canvas
    .lines(terminal)
    .map(
      (line, row) => paint(`${padStart(labels.get(row) ?? '', gutter)} ${labels.has(row) ? '┤' : '│'}`, FAINT) + line,
    );
  const xTicks = ticksOf(plan.x, length, Math.max(4, length / 7), (label) => label.length + 2);
  const axis = xAxis(
    xTicks.map(({ at, label }) => ({ at: gutter + 2 + canvas.columnOf(at), label })),
    gutter,
    width,
  );
  const name = shorten(xLabel, length, columns);
  if (name) axis.push(' '.repeat(gutter + 2 + ((length - columns(name)) >> 1)) + name);
  return [...above, ...plot, ...axis.map((line) => paint(line, FAINT)), ...below];
}

function drawCurve(
  canvas: BrailleCanvas,
  { lines, dots }: Curve,
  index: number,
  length: number,
  terminal: Terminal,
): void {
  const codes = seriesCodes(index);
  const crossed = lines.flatMap((line) => canvas.line(line, codes));
  // Dots so close that they would hide the line are left to it.
  const sparse = dots.length <= length / 3;
  for (const dot of dots) {
    if (sparse) canvas.stamp(dot, glyphOf(index), codes);
    else canvas.line([dot, dot], codes);
  }
  if (!needsGlyphs(index, terminal) || (sparse && dots.length > 1)) return;
  const byColumn = [...new Map([...crossed, ...dots].map((point) => [canvas.columnOf(point.x), point])).values()];
  const offset = (index * 3) % Math.min(GLYPH_SPACING, byColumn.length);
  for (let i = offset; i < byColumn.length; i += GLYPH_SPACING) canvas.stamp(byColumn[i], glyphOf(index), codes);
}

function keysOf(plan: LinePlan, terminal: Terminal): Key[] {
  const { curves, marks } = plan;
  const lines = curves.map(({ name, dots }, i) => ({
    name,
    symbol: dots.length > 0 || needsGlyphs(i, terminal) ? `⠤${glyphOf(i)}⠤` : '⠤⠤⠤',
    codes: seriesCodes(i),
  }));
  const letters = marks.map(({ label }, i) => ({ name: label, symbol: letterOf(i), codes: STRONG }));
  return hasObviousCurve(plan) ? letters : [...lines, ...letters];
}

/** The rule and its labels, for ticks placed by column. */
function xAxis(ticks: readonly Tick[], gutter: number, width: number): string[] {
  const rule = `${' '.repeat(gutter + 1)}└`.padEnd(width, '─').split('');
  let labels = '';
  for (const { at, label } of ticks) {
    rule[at] = '┬';
    const start = Math.min(at - ((label.length - 1) >> 1), width - label.length);
    if (start >= (labels ? labels.length + 1 : 0)) labels = labels.padEnd(start) + label;
  }
  return [rule.join(''), labels];
}
