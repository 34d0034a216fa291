import { flow, shorten, wrap } from '../text/fit.js';
import { BOLD, pixels, pixelsAt } from '../text/measure.js';
import { LINE_HEIGHT, MARGIN, MUTED } from '../theme.js';
import { type Drawing, element, label, moved } from './elements.js';

export interface LegendEntry {
  readonly name: string;
  /** SVG around the origin, up to 16 pixels wide. */
  readonly symbol: string;
}

interface Trimmings {
  readonly title?: string;
  readonly legend?: readonly LegendEntry[];
  readonly notes?: readonly string[];
}

const TITLE_SIZE = 15;
const titleWidth = pixelsAt(TITLE_SIZE * BOLD);
const SYMBOL = 22;
const GAP = 16;

export const swatch = (fill: string, stroke?: string): string =>
  element('rect', { x: -4, y: -6, width: 12, height: 12, rx: 2, fill, stroke });

/** Gives every kind of picture the same margin, title and legend above it, and notes below. */
export function frame(content: Drawing, { title, legend = [], notes = [] }: Trimmings): Drawing {
  const wanted = Math.max(titleWidth(title?.slice(0, 100) ?? ''), legend.length + notes.length > 0 ? 240 : 0);
  const width = Math.max(content.width, Math.min(wanted, 420));
  const parts: string[] = [];
  let y = 0;

  for (const line of wrap(title, width, titleWidth)) {
    parts.push(label(line, 0, y + 14, { 'font-size': TITLE_SIZE, 'font-weight': 'bold' }));
    y += 20;
  }
  if (title) y += 8;

  const entries = legend.map(({ name, symbol }) => ({
    symbol,
    name: shorten(name, Math.min(280, width - SYMBOL), pixels),
  }));
  for (const row of flow(entries, width, GAP, ({ name }) => SYMBOL + pixels(name))) {
    let x = 0;
    for (const { name, symbol } of row) {
      parts.push(moved(x + 8, y + 8, symbol), label(name, x + SYMBOL, y + 12));
      x += SYMBOL + pixels(name) + GAP;
    }
    y += 20;
  }
  if (legend.length > 0) y += 4;

  parts.push(moved(0, y, content.body));
  y += content.height + (notes.length > 0 ? 6 : 0);
  for (const line of notes.flatMap((note) => wrap(note, width, pixels))) {
    parts.push(label(line, 0, y + 12, { fill: MUTED }));
    y += LINE_HEIGHT;
  }
  return { width: width + 2 * MARGIN, height: y + 2 * MARGIN, body: moved(MARGIN, MARGIN, parts.join('')) };
}
