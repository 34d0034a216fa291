import type { EpochResult, Recorder } from '@onecycle/core';
import type { LineSeries } from '@onecycle/plot';

type History = Recorder['history'];

/** Where each training batch of all fits lies, counted in epochs, so that fits with other batch sizes line up. */
function batchTimes(history: History): number[] {
  let before = 0;
  return history.flatMap(({ losses, epochs }) => {
    const ends = epochs.map(({ trainIter }) => trainIter);
    // A fit that was stopped has batches after its last whole epoch.
    const last = ends.at(-1) ?? 0;
    if (losses.length > last) ends.push(Math.max(losses.length, last + (ends.at(0) ?? 0)));
    let epoch = 0;
    const times = losses.map((_, batch) => {
      while (batch >= ends[epoch]) epoch++;
      const start = epoch === 0 ? 0 : ends[epoch - 1];
      return before + epoch + (batch + 1 - start) / (ends[epoch] - start);
    });
    before += ends.length;
    return times;
  });
}

function epochCurve(history: History, name: string, valueOf: (result: EpochResult) => number | undefined): LineSeries {
  const times = batchTimes(history);
  const [x, y] = [[], []] as number[][];
  let batchesBefore = 0;
  for (const { losses, epochs } of history) {
    for (const result of epochs) {
      const value = valueOf(result);
      if (value === undefined) continue;
      x.push(times[batchesBefore + result.trainIter - 1] ?? 0);
      y.push(value);
    }
    batchesBefore += losses.length;
  }
  return { name, x, y, points: true };
}

export function lossCurves(history: History, skipStart = 0): LineSeries[] {
  const [x, y] = [batchTimes(history), history.flatMap(({ losses }) => losses)];
  const valid = epochCurve(history, 'valid', ({ validLoss }) => validLoss);
  return [{ name: 'train', x: x.slice(skipStart), y: y.slice(skipStart) }, ...(valid.y.length > 0 ? [valid] : [])];
}

export function metricCurves(history: History): LineSeries[] {
  const names = new Set(history.flatMap(({ epochs }) => epochs.flatMap(({ metrics }) => Object.keys(metrics))));
  return [...names].map((name) => epochCurve(history, name, ({ metrics }) => metrics[name]));
}

export function hyperCurves(history: History): LineSeries[] {
  const x = batchTimes(history);
  return [...new Set(history.flatMap(({ hypers }) => Object.keys(hypers)))]
    .map((name) => ({
      name,
      x,
      y: history.flatMap(({ hypers, losses }) => (name in hypers ? hypers[name] : losses.map(() => NaN))),
    }))
    .filter(({ name, y }) => name === 'lr' || y.some((value) => value !== y[0]));
}
