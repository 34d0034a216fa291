import { check, Learner, type LrFindResult, OnecycleError, quote, type Recorder } from '@onecycle/core';
import { lineChart, type LineChartOptions, type LineSeries, stack, type TextPicture } from '@onecycle/plot';
import { checkLearner, refuse } from '../support/arguments.js';
import { argMax } from '../support/numbers.js';
import { hyperCurves, lossCurves, metricCurves } from './history.js';

/** The figures of a hand-written loop by name, one for each epoch: `{ train: [0.9, 0.5], valid: [0.8, 0.6] }`. */
export type Curves = Readonly<Record<string, ArrayLike<number>>>;

export interface PlotLossOptions {
  /** Leaves out the first training batches of a learner, whose losses may dwarf the rest. */
  readonly skipStart?: number | undefined;
  /** Draws the loss on a logarithmic axis. */
  readonly log?: boolean | undefined;
}

const SUGGESTIONS = ['minimum', 'steep', 'valley', 'slide'] as const;
const HYPER_NAMES: Readonly<Record<string, string | undefined>> = {
  lr: 'Learning rate',
  mom: 'Momentum',
  wd: 'Weight decay',
};

/** The loss at each learning rate, with a mark for each suggestion. */
export function plotLrFind(result: LrFindResult): TextPicture {
  if (!(result as Partial<LrFindResult> | undefined)?.lrs) refuse('plotLrFind', 'the result of learn.lrFind', result);
  const { lrs, losses } = result;
  const marks = SUGGESTIONS.flatMap((name) => {
    const lr = (result as Partial<Record<typeof name, number>>)[name];
    if (lr === undefined) return [];
    const nearest = argMax(lrs.map((each) => -Math.abs(Math.log(each / lr))));
    return { label: `${name} ${lr.toExponential(1)}`, x: lr, y: losses[nearest] };
  });
  const series = [{ name: 'Loss', x: lrs, y: losses }];
  return lineChart({
    title: 'Learning rate finder',
    xLabel: 'Learning rate',
    yLabel: 'Loss',
    xScale: 'log',
    series,
    marks,
  });
}

export const lossChart = (series: readonly LineSeries[]): LineChartOptions => ({
  title: 'Loss',
  xLabel: 'Epoch',
  series,
});
export const metricChart = (curve: LineSeries): LineChartOptions => ({
  title: curve.name,
  xLabel: 'Epoch',
  series: [{ ...curve, name: 'valid' }],
});

/** The training and the validation loss, over all of a learner's fits. */
export function plotLoss(source: Learner | Curves, options: PlotLossOptions = {}): TextPicture {
  check.options('plotLoss', options, ['skipStart', 'log']);
  const skipStart = check.integer('skipStart', options.skipStart ?? 0, { min: 0 });
  const series =
    source instanceof Learner ? lossCurves(historyOf('plotLoss', source), skipStart) : byEpoch('plotLoss', source);
  return lineChart({ ...lossChart(series), yScale: options.log ? 'log' : 'linear' });
}

/** A chart for each metric of a learner, over all of its fits; or one chart of a hand-written loop's curves. */
export function plotMetrics(source: Learner | Curves): TextPicture {
  if (!(source instanceof Learner)) {
    const series = byEpoch('plotMetrics', source);
    return lineChart({ title: 'Metrics', xLabel: 'Epoch', series });
  }
  const curves = metricCurves(historyOf('plotMetrics', source));
  if (curves.length > 0) return stack(curves.map((curve) => lineChart(metricChart(curve))));
  const fix = 'Give the learner some, as in { metrics: [accuracy] }, and a validation set.';
  throw new OnecycleError('BAD_DATA', `No metric was recorded. ${fix}`);
}

/** The learning rate, and every other hyper-parameter that changed, over all of a learner's fits. */
export function plotSched(learn: Learner): TextPicture {
  const curves = hyperCurves(historyOf('plotSched', checkLearner('plotSched', learn)));
  return stack(
    curves.map((curve) =>
      lineChart({ title: HYPER_NAMES[curve.name] ?? curve.name, xLabel: 'Epoch', series: [{ ...curve, name: '' }] }),
    ),
  );
}

function historyOf(owner: string, { recorder: { history } }: Learner): Recorder['history'] {
  if (history.some(({ losses }) => losses.length > 0)) return history;
  throw new OnecycleError(
    'BAD_DATA',
    `${owner} has nothing to draw, as this learner has not trained. Await a fit first.`,
  );
}

function byEpoch(owner: string, curves: Curves): LineSeries[] {
  const wanted = 'a Learner, or numbers by name such as { train: [0.9, 0.5], valid: [0.8, 0.6] }';
  if ((curves as object | undefined)?.constructor !== Object) refuse(owner, wanted, curves);
  return Object.entries(curves).map(([name, y]) => {
    if (!Array.isArray(y) && !ArrayBuffer.isView(y)) refuse(`${quote(name)} of ${owner}`, 'an array of numbers', y);
    return { name, x: Array.from(y, (_, epoch) => epoch + 1), y, points: true };
  });
}
