import type { Optimizer } from '../optim/optimizer.js';
import { type PerGroup, spreadOverGroups } from '../optim/per-group.js';
import { combinedCos } from '../optim/schedules.js';
import { check } from '../support/check.js';
import type { FitOneCycleOptions } from './options.js';
import { ParamScheduler } from './scheduler.js';

/** The momentum at the start, the peak and the end of a cycle. */
export type Moms = readonly [start: number, middle: number, end: number];

/** The learning rate rises and falls along two cosines, and momentum does the opposite. */
export function oneCycle(opt: Optimizer, shape: FitOneCycleOptions & { lrMax: PerGroup; moms: Moms }): ParamScheduler {
  const div = check.number('div', shape.div ?? 25, { above: 0 });
  const divFinal = check.number('divFinal', shape.divFinal ?? 1e5, { above: 0 });
  const pctStart = check.number('pctStart', shape.pctStart ?? 0.25, { min: 0, max: 1 });
  const [start, middle, end] = [0, 1, 2].map((at) =>
    check.number('Each of the three moms', shape.moms[at], { min: 0, below: 1 }),
  );
  const rates = spreadOverGroups('lrMax', shape.lrMax, opt.groups.length).map((peak) =>
    combinedCos(pctStart, peak / div, peak, peak / divFinal),
  );
  return new ParamScheduler({
    lr: (position) => rates.map((rate) => rate(position)),
    ...('mom' in opt.hypers[0] && { mom: combinedCos(pctStart, start, middle, end) }),
  });
}
