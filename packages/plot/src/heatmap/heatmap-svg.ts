import { clamp, formatNumber, largest } from '../numbers.js';
import type { Drawing } from '../svg/elements.js';
import { frame, type LegendEntry, swatch } from '../svg/frame.js';
import { renderChart, type Tick } from '../svg/vega.js';
import { shorten } from '../text/fit.js';
import { pixels, pixelsAt } from '../text/measure.js';
import { FONT_SIZE, INK, MUTED, RULE, shade } from '../theme.js';
import { type Matrix, pooled } from './matrix.js';

const MOST_CELLS = 125;
const MOST_WRITTEN = 50;
const WIDEST = 1300;
const NAME_ROOM = 180;

/** Every name, or every so many where cells are lower than a line of text. */
function namesOf(names: readonly string[], cell: number): Tick[] {
  const every = Math.ceil((FONT_SIZE + 1) / cell);
  return names.flatMap((name, i) =>
    i % every === 0 ? [{ at: i + 0.5, label: shorten(name, NAME_ROOM, pixels) }] : [],
  );
}

/** Whether text on this level's shade must be white. */
const isDark = (level: number): boolean => Math.abs(level) > 0.64;

const widest = (ticks: readonly Tick[]): number => largest(ticks.map(({ label }) => pixels(label)));

function legendOf({ values, size, whole, levelOf }: Matrix): LegendEntry[] {
  const shares = values.some((value) => value < 0) ? [-1, -0.25, 0, 0.25, 1] : [0, 0.05, 0.25, 0.5, 1];
  const steps = new Set(shares.map((share) => (whole ? Math.round(share * size) : share * size)));
  const entries = [...steps].map((value) => ({ name: formatNumber(value), symbol: swatch(shade(levelOf(value))) }));
  return values.includes(NaN) ? [...entries, { name: 'NaN', symbol: swatch(RULE) }] : entries;
}

export async function drawHeatmap(full: Matrix): Promise<Drawing> {
  const matrix = pooled(full, MOST_CELLS, MOST_CELLS);
  const { rows, columns, values, format, levelOf, notes, title, rowLabel = '', columnLabel = '' } = matrix;
  const count = Math.max(rows.length, columns.length, 1);
  const fontSize = count <= 5 ? 15 : count <= 16 ? 12 : 10;
  const needed =
    count > MOST_WRITTEN
      ? Infinity
      : Math.ceil(largest(Array.from(values, (value) => pixelsAt(fontSize)(format(value))))) + 6;
  const written = needed * columns.length <= WIDEST;
  const cell = written
    ? Math.max(needed, clamp(Math.round(400 / count), 19, 96))
    : clamp(Math.floor(910 / count), 7, 19);
  const [width, height] = [Math.max(1, columns.length) * cell, Math.max(1, rows.length) * cell];

  const cells = Array.from(values, (value, i) => {
    const [x, y, level] = [i % columns.length, Math.floor(i / columns.length), levelOf(value)];
    return {
      x,
      y,
      value,
      fill: Number.isNaN(value) ? RULE : shade(level),
      ink: value === 0 ? MUTED : isDark(level) ? '#fff' : INK,
    };
  });
  const tiled = count <= MOST_WRITTEN;
  const tiles = cells
    .filter(({ value }) => tiled || value !== 0)
    .map(({ x, y, fill }) => ({ x, y, x2: x + 1, y2: y + 1, fill }));
  const backdrop = { x: 0, y: 0, x2: columns.length, y2: rows.length, fill: shade(0) };
  // In a large matrix, the zeros would hide the few other values.
  const labelled = written ? cells.filter(({ value }) => value !== 0 || count <= 12) : [];

  const [xTicks, yTicks] = [namesOf(columns, cell), namesOf(rows, cell)];
  const upright = widest(xTicks) + 6 <= cell;
  const axis = { domain: false, tickOpacity: 0, grid: false, labelColor: INK, titleColor: MUTED };
  const chart = await renderChart({
    x: {
      size: width,
      domain: [0, width / cell],
      ticks: xTicks,
      room: upright ? FONT_SIZE : widest(xTicks),
      title: shorten(columnLabel, width, pixels),
      axis: upright ? axis : { ...axis, labelAngle: 270, labelAlign: 'right', labelBaseline: 'middle' },
    },
    y: {
      size: height,
      domain: [height / cell, 0],
      ticks: yTicks,
      room: widest(yTicks),
      title: shorten(rowLabel, height, pixels),
      axis,
    },
    padding: { top: 0, right: 0 },
    layers: [
      {
        data: { values: [backdrop, ...tiles] },
        mark: { type: 'rect', ...(tiled && { stroke: '#fff', strokeWidth: 1 }) },
        encoding: { x2: { field: 'x2' }, y2: { field: 'y2' }, fill: { field: 'fill', type: 'nominal', scale: null } },
      },
      {
        data: {
          values: labelled.map(({ x, y, value, ink }) => ({ x: x + 0.5, y: y + 0.5, label: format(value), ink })),
        },
        mark: { type: 'text', fontSize },
        encoding: { text: { field: 'label' }, color: { field: 'ink', type: 'nominal', scale: null } },
      },
    ],
  });
  return frame(chart, { title, legend: written ? [] : legendOf(matrix), notes });
}
