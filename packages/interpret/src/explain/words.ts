import type { HostArray, View } from '@onecycle/core';
import { range } from '../support/numbers.js';
import type { Scorer } from './score.js';

type TextView = Extract<View, { kind: 'text' }>;

/** Words from `start` up to `end`, and how far the score falls when they are hidden. */
interface Span {
  readonly start: number;
  readonly end: number;
  readonly fall: number;
}

/** Enough to narrow a text of 2,000 words down to one. */
const FEWEST_RUNS = 24;

/** How many runs of the model read about `tokens` tokens in all. */
export const runsWithin = (tokens: number, { data }: HostArray): number =>
  Math.max(FEWEST_RUNS, Math.floor(tokens / data.length));

/**
 * How far the score falls when each word is hidden, from at most `budget` runs of the model. A text with more words
 * than that is hidden in spans, and those that matter most are halved again and again; a span's words share its fall.
 */
export function wordWeights(row: HostArray, view: TextView, score: Scorer, whole: number, budget: number): number[] {
  const count = view.words.length;
  if (count === 0) return [];
  const measure = (bounds: (readonly [number, number])[]): Span[] =>
    score(bounds.map(([start, end]) => hidden(row, view, start, end))).map((left, at) => {
      const [start, end] = bounds[at];
      return { start, end, fall: whole - left };
    });

  const pieces = count <= budget ? count : Math.ceil(budget / 3);
  const edge = (piece: number): number => Math.floor((piece * count) / pieces);
  let spans = measure(range(pieces).map((piece) => [edge(piece), edge(piece + 1)]));
  for (let left = budget - pieces; left >= 2;) {
    const wide = spans.filter(({ start, end }) => end - start > 1).sort((a, b) => Math.abs(b.fall) - Math.abs(a.fall));
    if (wide.length === 0) break;
    // As many at once as leaves enough runs to follow the strongest down to one word.
    const halvings = Math.ceil(Math.log2(wide[0].end - wide[0].start));
    const chosen = new Set(wide.slice(0, Math.max(1, Math.floor(left / (2 * halvings + 2)))));
    spans = [...spans.filter((span) => !chosen.has(span)), ...measure([...chosen].flatMap(halvesOf))];
    left -= 2 * chosen.size;
  }

  const weights = new Array<number>(count);
  for (const { start, end, fall } of spans) weights.fill(fall / (end - start), start, end);
  return weights;
}

function halvesOf({ start, end }: Span): [number, number][] {
  const middle = (start + end) >>> 1;
  return [
    [start, middle],
    [middle, end],
  ];
}

function hidden(row: HostArray, { words, blank }: TextView, start: number, end: number): HostArray {
  const data = row.data.slice();
  for (const { positions } of words.slice(start, end)) for (const position of positions) data[position] = blank;
  return { data, shape: row.shape };
}
