import { ticksOf } from '../axis.js';
import { largest } from '../numbers.js';
import { type Drawing, element } from '../svg/elements.js';
import { frame, type LegendEntry } from '../svg/frame.js';
import { type Layer, renderChart } from '../svg/vega.js';
import { shorten } from '../text/fit.js';
import { pixels } from '../text/measure.js';
import { FONT_SIZE, INK, LINE_HEIGHT, seriesColor, seriesDash } from '../theme.js';
import { type Curve, hasObviousCurve, type LinePlan } from './plan.js';

/** Outlines around the origin, hollow so that marks at one place all show: circle, triangle, square, diamond and so on. */
const SHAPES = [
  'M-1 0A1 1 0 0 0 1 0A1 1 0 0 0 -1 0Z',
  'M0 -1.2L1.15 0.85L-1.15 0.85Z',
  'M-0.9 -0.9H0.9V0.9H-0.9Z',
  'M0 -1.25L1.25 0L0 1.25L-1.25 0Z',
  'M0 1.2L1.15 -0.85L-1.15 -0.85Z',
  'M-1 -1L1 1M-1 1L1 -1',
];
const MARK_RADIUS = 5;
const MARK_COLORS = [INK, seriesColor(5), seriesColor(2)];

const markStyle = (index: number): { shape: string; stroke: string } => ({
  shape: SHAPES[index % SHAPES.length],
  stroke: MARK_COLORS[Math.floor(index / SHAPES.length) % MARK_COLORS.length],
});

function curveLayers({ lines, dots }: Curve, index: number): Layer[] {
  const color = seriesColor(index);
  const values = lines.flatMap((line, run) => line.map((point) => ({ ...point, run })));
  return [
    {
      data: { values: values.map((point, order) => ({ ...point, order })) },
      mark: {
        type: 'line',
        color,
        strokeWidth: values.length > 1000 ? 1 : 1.75,
        strokeJoin: 'round',
        strokeDash: seriesDash(index),
      },
      encoding: { detail: { field: 'run' }, order: { field: 'order', type: 'quantitative' } },
    },
    {
      data: { values: dots.map((dot) => ({ ...dot })) },
      mark: {
        type: 'circle',
        color,
        opacity: lines.length === 0 && dots.length > 60 ? 0.5 : 1,
        size: dots.length > 60 ? 12 : 42,
      },
    },
  ];
}

function legendOf(plan: LinePlan): LegendEntry[] {
  const { curves, marks } = plan;
  const lines = curves.map(({ name, dots }, i) => ({
    name,
    symbol:
      element('path', {
        d: 'M-8 0H8',
        stroke: seriesColor(i),
        'stroke-width': 2,
        'stroke-dasharray': seriesDash(i).join(' ') || undefined,
      }) + (dots.length > 0 ? element('circle', { r: 3.25, fill: seriesColor(i) }) : ''),
  }));
  const shapes = marks.map(({ label }, i) => {
    const { shape, stroke } = markStyle(i);
    const outline = {
      d: shape,
      transform: `scale(${MARK_RADIUS})`,
      fill: 'none',
      stroke,
      'stroke-width': 1.5 / MARK_RADIUS,
    };
    return { name: label, symbol: element('path', outline) };
  });
  return hasObviousCurve(plan) ? shapes : [...lines, ...shapes];
}

export async function drawLines(plan: LinePlan): Promise<Drawing> {
  const { width = 560, height = 280, xLabel = '', yLabel = '' } = plan;
  const xTicks = ticksOf(plan.x, width, width / 50, (label) => pixels(label) + 16);
  const yTicks = ticksOf(plan.y, height, Math.max(3, height / 36), () => LINE_HEIGHT);
  const marks = plan.marks.map(({ x, y }, i): Layer => ({
    data: { values: [{ x, y }] },
    mark: { type: 'point', ...markStyle(i), size: (2 * MARK_RADIUS) ** 2, strokeWidth: 1.5, opacity: 1 },
  }));
  const overhang = largest(xTicks.map(({ label }) => pixels(label))) / 2;
  const chart = await renderChart({
    x: { size: width, domain: [0, 1], ticks: xTicks, room: FONT_SIZE, title: shorten(xLabel, width, pixels) },
    y: {
      size: height,
      domain: [0, 1],
      ticks: yTicks,
      room: Math.max(overhang - 8, ...yTicks.map(({ label }) => pixels(label))),
      title: shorten(yLabel, height, pixels),
      axis: { domain: false, tickOpacity: 0 },
    },
    padding: { top: 6, right: Math.max(8, Math.ceil(overhang)) },
    layers: [{ data: { values: [] }, mark: 'point' }, ...plan.curves.flatMap(curveLayers), ...marks],
  });
  return frame(chart, { title: plan.title, legend: legendOf(plan), notes: plan.notes });
}
