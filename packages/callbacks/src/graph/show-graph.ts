import { type Callback, check, type LoopState, OnecycleError, quote } from '@onecycle/core';
import type { LineChartOptions, TextPicture } from '@onecycle/plot';
import { checkWritable } from '../files.js';
import { onlyInFits } from '../only-in-fits.js';
import { ORDER } from '../order.js';
import { isInteractive, LiveArea } from './live-area.js';

/** The options of `showGraph`. */
export interface ShowGraphOptions {
  /** An .svg, .png or .html file to write the chart to after each epoch, with or without a terminal. */
  readonly fname?: string;
  /** The lines that the chart takes in a terminal; by default 14. */
  readonly height?: number;
}

const REDRAW_MS = 500;
const MOST_POINTS = 2000;
const LEAST_HEIGHT = 8;
/** For the progress bar, and a row of the table above it. */
const LINES_LEFT_FREE = 3;

function curvesOf({ learn, nEpoch }: LoopState): LineChartOptions {
  const { losses, epochs } = learn.recorder;
  const stride = Math.ceil(losses.length / MOST_POINTS);
  const batches = Array.from({ length: Math.floor(losses.length / stride) }, (_, point) => (point + 1) * stride);
  const valid = epochs.flatMap(({ trainIter, validLoss }) => (validLoss === undefined ? [] : { trainIter, validLoss }));
  const series = [
    { name: 'train', x: batches, y: batches.map((batch) => losses[batch - 1]) },
    {
      name: 'valid',
      x: valid.map(({ trainIter }) => trainIter),
      y: valid.map(({ validLoss }) => validLoss),
      points: true,
    },
  ];
  const end = Math.max(losses.length, nEpoch * learn.dls.train.length);
  return { series: series.filter(({ x }) => x.length > 0), xLabel: 'batch', yLabel: 'loss', xDomain: [0, end] };
}

/** Draws the losses below the progress bar as the fit goes on, and leaves the last chart there. A log gets nothing. */
export function showGraph(options: ShowGraphOptions = {}): Callback {
  check.options('showGraph', options, ['fname', 'height']);
  const { fname, height = 14 } = options;
  check.integer('height of showGraph', height, { min: LEAST_HEIGHT, max: 200 });
  if (fname !== undefined && !/\.(svg|png|html)$/i.test(check.path('fname of showGraph', fname)))
    throw new OnecycleError(
      'BAD_OPTION',
      `fname of showGraph must end in .svg, .png or .html, but is ${quote(fname)}.`,
    );
  let lineChart: ((options: LineChartOptions) => TextPicture) | undefined;
  let area: LiveArea | undefined;
  let drawnAt = -Infinity;

  const chartOf = (state: LoopState): TextPicture | undefined =>
    state.learn.recorder.losses.length > 0 ? lineChart?.(curvesOf(state)) : undefined;

  /** Nothing, if it would not fit: what wraps or scrolls away cannot be redrawn. */
  function textOf(state: LoopState): string | undefined {
    const { columns, rows } = process.stderr;
    const room = rows - LINES_LEFT_FREE;
    if (room < LEAST_HEIGHT || columns < 30) return undefined;
    const size = { width: Math.min(columns - 1, 100), height: Math.min(height, room) };
    const text = chartOf(state)?.toText({ ...size, color: process.stderr.hasColors() });
    return text?.split('\n').slice(0, room).join('\n');
  }

  return onlyInFits({
    name: 'showGraph',
    order: ORDER.recording,
    leaderOnly: true,
    async beforeFit() {
      if (fname !== undefined) await checkWritable(fname);
      if (fname !== undefined || isInteractive()) ({ lineChart } = await import('@onecycle/plot'));
      if (isInteractive()) area = new LiveArea();
    },
    afterBatch(state) {
      if (!area || performance.now() - drawnAt < REDRAW_MS) return;
      const text = textOf(state);
      if (text) area.draw(text);
      drawnAt = performance.now();
    },
    // Other callbacks print now, so the chart makes way until the next batch.
    async afterEpoch(state) {
      area?.erase();
      drawnAt = -Infinity;
      if (fname !== undefined) await chartOf(state)?.save(fname);
    },
    afterCancelFit: () => area?.erase(),
    cleanUp(state) {
      area?.close();
      const text = area && textOf(state);
      if (text) process.stderr.write(`\n${text}\n`);
      area = undefined;
    },
  });
}
