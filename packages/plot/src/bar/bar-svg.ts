import { place, type Scale, ticksOf } from '../axis.js';
import { largest } from '../numbers.js';
import type { Drawing } from '../svg/elements.js';
import { frame, swatch } from '../svg/frame.js';
import { renderChart } from '../svg/vega.js';
import { shorten } from '../text/fit.js';
import { pixels, pixelsAt } from '../text/measure.js';
import { FONT_SIZE, INK, MUTED, RULE, seriesColor } from '../theme.js';
import type { BarPlan } from './bar-chart.js';

const LENGTH = 420;
const VALUE_SIZE = 11;
const valueWidth = pixelsAt(VALUE_SIZE);

export async function drawBars({
  categories,
  series,
  extent,
  title,
  valueLabel = '',
  percent,
}: BarPlan): Promise<Drawing> {
  const count = categories.length * series.length;
  const thickness = count <= 6 ? 24 : count <= 24 ? 17 : 13;
  const gap = series.length > 1 ? 8 : thickness / 4;
  const step = thickness * series.length + gap;
  const height = Math.max(24, Math.ceil(step * categories.length + gap));

  const all = series.flatMap(({ bars }) => bars);
  const whole = all.every(({ length }) => Number.isInteger(length));
  const scale: Scale = { type: 'linear', low: extent[0], high: extent[1], whole };
  const labelRoom = (negative: boolean): number =>
    largest(all.filter(({ length }) => length < 0 === negative).map(({ label }) => valueWidth(label) + 8));
  const [before, after] = [labelRoom(true), labelRoom(false)];
  const width = Math.ceil(before + LENGTH + after);
  const zero = before + place(scale, 0) * LENGTH;

  const values = series.flatMap(({ bars }, s) =>
    bars.map(({ length, label }, c) => {
      const top = gap + c * step + s * thickness;
      const x = before + place(scale, length) * LENGTH;
      return { x, zero, y: top + thickness / 2, label, negative: length < 0, color: seriesColor(s) };
    }),
  );
  const names = categories.map((name, c) => ({ at: gap / 2 + (c + 0.5) * step, label: shorten(name, 240, pixels) }));
  const ticks = ticksOf(scale, LENGTH, 7, (label) => pixels(label) + 24).map(({ at, label }) => ({
    at: before + at * LENGTH,
    label: percent ? `${label}%` : label,
  }));

  const chart = await renderChart({
    x: {
      size: width,
      domain: [0, width],
      ticks,
      room: FONT_SIZE,
      title: shorten(valueLabel, width, pixels),
      axis: { domain: false, tickOpacity: 0 },
    },
    y: {
      size: height,
      domain: [height, 0],
      ticks: names,
      room: largest(names.map(({ label }) => pixels(label))),
      axis: { domain: false, tickOpacity: 0, grid: false, labelColor: INK },
    },
    padding: { top: 0, right: 8 },
    layers: [
      {
        data: { values },
        mark: { type: 'rule', strokeWidth: thickness - 1 },
        encoding: { x2: { field: 'zero' }, color: { field: 'color', type: 'nominal', scale: null } },
      },
      {
        data: { values: [{ x: zero, y: 0, end: height }] },
        mark: { type: 'rule', color: RULE },
        encoding: { y2: { field: 'end' } },
      },
      ...[true, false].map((negative) => ({
        data: { values: values.filter((bar) => bar.negative === negative) },
        mark: {
          type: 'text',
          align: negative ? 'right' : 'left',
          dx: negative ? -4 : 4,
          fontSize: VALUE_SIZE,
          color: MUTED,
        } as const,
        encoding: { text: { field: 'label' } },
      })),
    ],
  });
  const legend = series.length > 1 ? series.map(({ name }, s) => ({ name, symbol: swatch(seriesColor(s)) })) : [];
  return frame(chart, { title, legend, notes: count === 0 ? ['No values to show.'] : [] });
}
