import type { Config, TopLevelSpec } from 'vega-lite';
import { FONT, FONT_SIZE, GRID, INK, MUTED, RULE } from '../theme.js';
import type { Drawing } from './elements.js';

export type Layer = Extract<TopLevelSpec, { layer: unknown }>['layer'][number];
type Axis = NonNullable<Config['axis']> & { title?: string | null; values?: number[] };

export interface Tick {
  readonly at: number;
  readonly label: string;
}

interface Dimension {
  /** In pixels. */
  readonly size: number;
  readonly domain: [number, number];
  readonly ticks: readonly Tick[];
  /** Pixels for the ticks' labels, after which the title stands. */
  readonly room: number;
  readonly title?: string;
  readonly axis?: Axis;
}

interface Chart {
  readonly x: Dimension;
  readonly y: Dimension;
  readonly padding: { readonly top: number; readonly right: number };
  /** Their data has positions in the fields `x` and `y`. */
  readonly layers: Layer[];
}

const CONFIG: Config = {
  font: FONT,
  aria: false,
  view: { stroke: null },
  text: { fontSize: FONT_SIZE, color: INK },
  axis: {
    domainColor: RULE,
    tickColor: RULE,
    gridColor: GRID,
    tickSize: 4,
    labelColor: MUTED,
    labelFontSize: FONT_SIZE,
    labelPadding: 4,
    labelLimit: 0,
    labelOverlap: false,
    labelFlush: false,
    titleColor: INK,
    titleFontSize: FONT_SIZE,
    titleFontWeight: 'normal',
    titlePadding: 8,
  },
};

/** Pixels beside the plot for an axis: its ticks, its labels and its title. */
export const axisRoom = (labels: number, title: string | undefined): number => Math.ceil(labels) + 8 + (title ? 22 : 0);

function encode(name: 'x' | 'y', { domain, ticks, room, title, axis }: Dimension): object {
  return {
    field: name,
    type: 'quantitative',
    scale: { domain, nice: false, zero: false },
    axis: {
      title: title || null,
      values: ticks.map(({ at }) => at),
      labelExpr: `${name}Labels[indexof(${name}Ticks, datum.value)]`,
      minExtent: room + 8,
      maxExtent: room + 8,
      ...axis,
    },
  };
}

/**
 * Renders layers of Vega-Lite marks between two axes. Labels reach Vega only as data, never as a field's name or in an
 * expression, and expressions are interpreted, not compiled. Without a canvas Vega can only guess how wide text is, so
 * the caller measures it and states the room.
 */
export async function renderChart({ x, y, padding, layers }: Chart): Promise<Drawing> {
  const [{ parse, View }, { compile }, { expressionInterpreter }] = await Promise.all([
    import('vega'),
    import('vega-lite'),
    import('vega-interpreter'),
  ]);
  const [left, bottom] = [axisRoom(y.room, y.title), axisRoom(x.room, x.title)];
  const { spec } = compile({
    width: x.size,
    height: y.size,
    autosize: 'none',
    padding: { ...padding, left, bottom },
    background: 'transparent',
    config: CONFIG,
    params: Object.entries({ x, y }).flatMap(([name, { ticks }]) => [
      { name: `${name}Ticks`, value: ticks.map(({ at }) => at) },
      { name: `${name}Labels`, value: ticks.map(({ label }) => label) },
    ]),
    encoding: { x: encode('x', x), y: encode('y', y) },
    layer: layers,
  });
  const view = new View(parse(spec, undefined, { ast: true }), { renderer: 'none', expr: expressionInterpreter });
  try {
    const svg = await view.toSVG();
    return {
      width: left + x.size + padding.right,
      height: padding.top + y.size + bottom,
      body: svg.slice(svg.indexOf('>') + 1, svg.lastIndexOf('</svg>')),
    };
  } finally {
    view.finalize();
  }
}
