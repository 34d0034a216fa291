import { extent, fixed, formatNumber } from '../numbers.js';
import { check, checkLimit, fields, flag, listOf, numbers, text } from '../options.js';
import { DrawnTextPicture, type TextPicture } from '../picture.js';
import { quote } from '../text/escape.js';
import { drawBars } from './bar-svg.js';
import { barText } from './bar-text.js';

export interface BarChartOptions {
  /** The names beside the bars, from the top down. */
  readonly categories: readonly string[];
  /** Each has a value for every category. Their bars stand side by side. */
  readonly series: readonly { readonly name: string; readonly values: ArrayLike<number> }[];
  readonly title?: string;
  /** What the values measure, written along their axis. */
  readonly valueLabel?: string;
  /** The values are fractions: 0.25 is written as 25%. */
  readonly percent?: boolean;
}

export interface Bar {
  /** 0 for a value that is not finite. */
  readonly length: number;
  readonly label: string;
}

export interface BarPlan extends Omit<BarChartOptions, 'series'> {
  readonly series: readonly { readonly name: string; readonly bars: readonly Bar[] }[];
  /** Of the lengths and 0. Never a single value. */
  readonly extent: readonly [number, number];
}

const OPTIONS = fields(
  { categories: listOf(text), series: listOf(fields({ name: text, values: numbers })) },
  { title: text, valueLabel: text, percent: flag },
);

/** Horizontal bars in the order given, each with its value. */
export function barChart(options: BarChartOptions): TextPicture {
  OPTIONS(options, 'barChart: options');
  const { categories, series } = options;
  checkLimit(categories.length * Math.max(1, series.length), 10_000, 'barChart: bars', 'Show only the largest.');
  for (const { name, values } of series) {
    check(
      values.length === categories.length,
      `barChart: the series ${quote(name)} has ${values.length} values for ${categories.length} categories. Give one for each.`,
    );
  }
  const plan = planBars(options);
  return new DrawnTextPicture({ title: plan.title, draw: () => drawBars(plan) }, (terminal) => barText(plan, terminal));
}

function planBars(options: BarChartOptions): BarPlan {
  const barOf = (value: number): Bar => {
    const shown = options.percent ? value * 100 : value;
    if (!Number.isFinite(shown)) return { length: 0, label: String(shown) };
    if (!options.percent) return { length: shown, label: formatNumber(shown) };
    const ordinary = shown === 0 || (Math.abs(shown) >= 0.1 && Math.abs(shown) < 1000);
    return { length: shown, label: `${ordinary ? fixed(shown || 0, 1) : formatNumber(shown)}%` };
  };
  const series = options.series.map(({ name, values }) => ({ name, bars: Array.from(values, barOf) }));
  const [low, high] = extent([0, ...series.flatMap(({ bars }) => bars.map(({ length }) => length))]);
  return {
    ...options,
    categories: series.length > 0 ? [...options.categories] : [],
    series,
    extent: high - low > 1e-300 ? [low, high] : [0, 1],
  };
}
