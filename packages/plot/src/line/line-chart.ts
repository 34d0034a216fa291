import type { ScaleType } from '../axis.js';
import { check, checkLimit, fields, listOf, number, numbers, oneOf, rule, text, whole } from '../options.js';
import { DrawnTextPicture, type TextPicture } from '../picture.js';
import { quote } from '../text/escape.js';
import { drawLines } from './line-svg.js';
import { lineText } from './line-text.js';
import { planLines } from './plan.js';

/** One curve, with a `y` for each `x`. */
export interface LineSeries {
  /** What the legend calls it. */
  readonly name: string;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  /** Shows each point as a dot on the line; with `'only'`, as a dot and no line. */
  readonly points?: boolean | 'only';
}

/** A point to single out. */
export interface LineMark {
  readonly label: string;
  readonly x: number;
  readonly y: number;
}

export interface LineChartOptions {
  readonly series: readonly LineSeries[];
  readonly title?: string;
  /** Written along the x axis. */
  readonly xLabel?: string;
  /** Written along the y axis. */
  readonly yLabel?: string;
  /** By default `linear`. */
  readonly xScale?: ScaleType;
  /** By default `linear`. */
  readonly yScale?: ScaleType;
  /** The ends of the axis; by default, all of the data. */
  readonly xDomain?: readonly [number, number];
  /** By default all of the data, but for a curve that falls and then explodes. */
  readonly yDomain?: readonly [number, number];
  /** Points to single out, named in the legend. */
  readonly marks?: readonly LineMark[];
  /** Of the area inside the axes, in pixels; by default 560. */
  readonly width?: number;
  /** Of that area; by default 280. */
  readonly height?: number;
}

const scale = oneOf('linear', 'log');
const points = rule('true, false or "only"', (value) => typeof value === 'boolean' || value === 'only');
const domain = rule(
  'two finite numbers, the lower first',
  (value) => Array.isArray(value) && value.length === 2 && value.every(Number.isFinite) && value[0] <= value[1],
);
const OPTIONS = fields(
  { series: listOf(fields({ name: text, x: numbers, y: numbers }, { points })) },
  {
    title: text,
    xLabel: text,
    yLabel: text,
    xScale: scale,
    yScale: scale,
    xDomain: domain,
    yDomain: domain,
    marks: listOf(fields({ label: text, x: number, y: number })),
    width: whole(60, 10_000),
    height: whole(40, 10_000),
  },
);

/** Curves, such as losses. A point that has no place on the axes leaves a gap, and a note says so. */
export function lineChart(options: LineChartOptions): TextPicture {
  OPTIONS(options, 'lineChart: options');
  checkLimit(
    options.series.length + (options.marks?.length ?? 0),
    100,
    'lineChart: series and marks',
    'Draw several charts.',
  );
  for (const { name, x, y } of options.series) {
    check(
      x.length === y.length,
      `lineChart: the series ${quote(name)} has ${x.length} x and ${y.length} y values. Give one y for each x.`,
    );
  }
  for (const axis of ['x', 'y'] as const) {
    const low = options[`${axis}Domain`]?.[0] ?? 1;
    check(
      options[`${axis}Scale`] !== 'log' || low > 0,
      `lineChart: on a log scale, ${axis}Domain must start above 0, not at ${low}.`,
    );
  }
  const plan = planLines(options);
  return new DrawnTextPicture({ title: plan.title, draw: () => drawLines(plan) }, (terminal) =>
    lineText(plan, terminal),
  );
}
