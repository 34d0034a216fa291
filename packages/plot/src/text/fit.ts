import { printable } from './escape.js';
import type { Measure } from './measure.js';

/** A stretch of text, highlighted against (-1) or for (1) something. */
export interface TextSpan {
  readonly text: string;
  /** From -1 to 1. Without it, the text is plain. */
  readonly weight?: number;
}

/** No label is ever shown longer than this, so the rest need not be measured. */
const LONGEST = 600;

let segmenter: Intl.Segmenter | undefined;

function graphemes(text: string): string[] {
  if (/^[ -~]*$/.test(text)) return text.split('');
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** As many of the first parts as fit. */
function take(parts: readonly string[], width: number, measure: Measure): string[] {
  let used = 0;
  const over = parts.findIndex((part) => (used += measure(part)) > width);
  return parts.slice(0, over < 0 ? undefined : over);
}

/** A printable line that fits. It loses its middle, since long names and paths often differ only at their end. */
export function shorten(label: string, width: number, measure: Measure): string {
  const long = label.length > LONGEST;
  const text = printable(long ? label.slice(0, LONGEST / 2) + label.slice(-LONGEST / 2) : label);
  if (!long && measure(text) <= width + 1e-6) return text;
  const parts = graphemes(text);
  const room = width - measure('…');
  const middle = Math.ceil(parts.length / 2);
  const end = take(parts.slice(middle).reverse(), room * 0.4, measure)
    .reverse()
    .join('');
  return `${take(parts.slice(0, middle), room - measure(end), measure).join('')}…${end}`;
}

/** Words, spaces, and the characters of words too long for a line. */
function* piecesOf(text: string, width: number, measure: Measure): Generator<string> {
  for (const [word] of text.matchAll(/\r?\n|[ \t]|[^ \t\r\n]+|\r/g)) {
    if (word.endsWith('\n')) yield '\n';
    else if (word.length <= LONGEST && measure(printable(word)) <= width + 1e-6) yield printable(word);
    // In portions, since the time to segment a text grows with the square of its length.
    else for (const [portion] of word.matchAll(/.{1,500}/gsu)) yield* graphemes(printable(portion));
  }
}

/** Breaks spans into printable lines. Past `maxLines`, the last line ends in an ellipsis. */
export function wrapSpans(spans: readonly TextSpan[], width: number, measure: Measure, maxLines: number): TextSpan[][] {
  const lines: TextSpan[][] = [[]];
  let used = 0;
  for (const { text, weight } of spans) {
    for (const piece of piecesOf(text, width, measure)) {
      const size = piece === '\n' ? 0 : measure(piece);
      const overflows = used > 0 && used + size > width + 1e-6;
      if (piece === ' ' && (overflows || used === 0)) {
        if (overflows) used = Infinity;
        continue;
      }
      if (piece === '\n' || overflows) {
        if (lines.length === maxLines)
          return lines.with(-1, withEllipsis(lines[maxLines - 1], width, measure)).map(joinRuns);
        lines.push([]);
        used = 0;
      }
      if (piece !== '\n') lines[lines.length - 1].push({ text: piece, weight });
      used += size;
    }
  }
  return lines.map(joinRuns);
}

function withEllipsis(line: readonly TextSpan[], width: number, measure: Measure): TextSpan[] {
  const fitting = take(
    line.map(({ text }) => text),
    width - measure('…'),
    measure,
  );
  return [...line.slice(0, fitting.length), { text: '…' }];
}

function joinRuns(pieces: readonly TextSpan[]): TextSpan[] {
  const runs: TextSpan[] = [];
  for (const piece of pieces.slice(0, pieces.findLastIndex(({ text }) => text !== ' ') + 1)) {
    const last = runs.at(-1);
    if (last && last.weight === piece.weight) runs[runs.length - 1] = { ...last, text: last.text + piece.text };
    else runs.push(piece);
  }
  return runs;
}

export const textOf = (spans: readonly TextSpan[]): string => spans.map(({ text }) => text).join('');

export function wrap(text: string | undefined, width: number, measure: Measure, maxLines = 3): string[] {
  return text ? wrapSpans([{ text }], width, measure, maxLines).map(textOf) : [];
}

/** Packs items into rows, as words into lines. */
export function flow<T>(items: readonly T[], width: number, gap: number, widthOf: (item: T) => number): T[][] {
  const rows: T[][] = [];
  let used = Infinity;
  for (const item of items) {
    used += gap + widthOf(item);
    if (used > width) {
      rows.push([]);
      used = widthOf(item);
    }
    rows[rows.length - 1].push(item);
  }
  return rows;
}
