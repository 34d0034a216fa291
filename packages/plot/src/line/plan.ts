import { canPlace, place, type Scale, scaleOver } from '../axis.js';
import { countOf, extent, formatNumber, largest } from '../numbers.js';
import type { LineChartOptions, LineSeries } from './line-chart.js';
import { clip, isInside, type Point, scattered, thin } from './trace.js';

export interface Curve {
  readonly name: string;
  readonly lines: readonly Point[][];
  readonly dots: readonly Point[];
}

/** A line chart ready to draw in any medium, with every point in the unit square. */
export interface LinePlan extends Pick<LineChartOptions, 'title' | 'xLabel' | 'yLabel' | 'width' | 'height'> {
  readonly x: Scale;
  readonly y: Scale;
  readonly curves: readonly Curve[];
  readonly marks: readonly (Point & { readonly label: string })[];
  readonly notes: readonly string[];
}

/** Whether a legend would say nothing of the curves that the y axis does not. */
export const hasObviousCurve = ({ curves, yLabel }: LinePlan): boolean =>
  curves.length === 1 && [yLabel, ''].includes(curves[0].name);

/** A curve has exploded if it ends up this many times higher than it was while it fell. */
const EXPLOSION = 100;

export function planLines(options: LineChartOptions): LinePlan {
  const {
    series,
    title,
    xLabel,
    yLabel,
    width,
    height,
    xScale = 'linear',
    yScale = 'linear',
    xDomain,
    yDomain,
  } = options;
  const { traces, notes } = traceAll(options);
  const marks = (options.marks ?? []).filter((mark) => canPlace(xScale, mark.x) && canPlace(yScale, mark.y));
  const inView = ({ x }: Point): boolean => !xDomain || (x >= xDomain[0] && x <= xDomain[1]);
  const points = [...traces.flat(2), ...marks].filter(inView);

  const [low, peak] = extent(points.map(({ y }) => y));
  const mayBeCut = yScale === 'linear' && !yDomain && series.every((each) => each.points !== 'only');
  const calm = mayBeCut ? calmCeiling(traces.map((runs) => runs.flat().filter(inView))) : Infinity;
  const high = Math.min(peak, Math.max(calm, ...marks.map(({ y }) => y)));
  if (high < peak) notes.push(`Off the top: values up to ${formatNumber(peak)}.`);
  if (points.length === 0) notes.unshift('No points to show.');

  const whole = points.length > 0 && traces.flat(2).every(({ x }) => Number.isInteger(x));
  const xRange = scaleOver(xScale, xDomain ?? extent(points.map(({ x }) => x)), 0);
  const x = { ...xRange, whole: whole && Math.floor(xRange.high) >= xRange.low };
  const y = yDomain ? scaleOver(yScale, yDomain, 0) : scaleOver(yScale, [low, high], 0.05);
  const placed = (point: Point): Point => ({ x: place(x, point.x), y: place(y, point.y) });

  const curves = series.map(({ name, points: dotted = false }, i) => {
    const runs = traces[i].map((run) => run.map(placed));
    return {
      name,
      lines: runs.flatMap(clip),
      dots: runs
        .filter((run) => dotted || run.length === 1)
        .flat()
        .filter(isInside),
    };
  });
  const shown = marks.map((mark) => ({ label: mark.label, ...placed(mark) })).filter(isInside);
  const hidden = (options.marks?.length ?? 0) - shown.length;
  if (hidden > 0) notes.push(`Not shown: ${countOf(hidden, 'mark')} outside the axes.`);
  return { title, xLabel, yLabel, width, height, x, y, curves, marks: shown, notes };
}

/** Each series as runs of points that can be placed, and notes on those that cannot. */
function traceAll({ series, xScale = 'linear', yScale = 'linear', xDomain }: LineChartOptions): {
  traces: Point[][][];
  notes: string[];
} {
  let [notFinite, notPositive] = [0, 0];
  const traces = series.map((each) => {
    const [x, y] = visibleStretch(each, xDomain);
    for (let i = 0; i < y.length; i++) {
      if (canPlace(xScale, x[i]) && canPlace(yScale, y[i])) continue;
      if (Number.isFinite(x[i]) && Number.isFinite(y[i])) notPositive++;
      else notFinite++;
      y[i] = NaN;
    }
    return each.points === 'only' ? scattered(x, y) : thin(x, y);
  });
  const notes: string[] = [];
  if (notFinite > 0) notes.push(`Not shown: ${countOf(notFinite, 'point')} with NaN or infinity.`);
  if (notPositive > 0) notes.push(`Not shown: ${countOf(notPositive, 'point')} at or below 0 on a log scale.`);
  return { traces, notes };
}

/** A copy of the points in the domain and their two neighbours, so that thinning spends its points on what is seen. */
function visibleStretch(
  series: LineSeries,
  domain: readonly [number, number] | undefined,
): [Float64Array, Float64Array] {
  const [x, y] = [Float64Array.from(series.x), Float64Array.from(series.y)];
  if (!domain) return [x, y];
  const inside = (value: number): boolean => value >= domain[0] && value <= domain[1];
  const first = x.findIndex(inside);
  if (first < 0) return [x, y];
  const [start, end] = [Math.max(0, first - 1), x.findLastIndex(inside) + 2];
  return [x.subarray(start, end), y.subarray(start, end)];
}

/** Where to end the axis so that a curve which falls and then explodes still shows its fall. Infinity if none does. */
function calmCeiling(curves: readonly Point[][]): number {
  const stories = curves.map((points) => {
    const values = points.map(({ y }) => y);
    const peak = largest(values);
    const rise = values.slice(0, values.indexOf(peak) + 1);
    const bottom = rise.indexOf(extent(rise)[0]);
    const calm = largest(rise.slice(0, bottom + 1).map(Math.abs));
    const soars = calm > 0 && peak > EXPLOSION * calm;
    return { ceiling: soars ? 1.5 * calm : peak, explodes: soars && bottom > 0 && rise[bottom] >= 0 };
  });
  return stories.some(({ explodes }) => explodes) ? largest(stories.map(({ ceiling }) => ceiling)) : Infinity;
}
