import type { Optimizer } from '../optim/optimizer.js';
import { type PerGroup, spreadOverGroups } from '../optim/per-group.js';
import { combinedCos, combineScheds, schedCos, type Schedule } from '../optim/schedules.js';
import { check } from '../support/check.js';
import { range } from '../support/range.js';
import type { FitFlatCosOptions, FitSgdrOptions } from './options.js';
import { ParamScheduler } from './scheduler.js';

const scaledBy = (share: Schedule, peaks: readonly number[]): ParamScheduler =>
  new ParamScheduler({ lr: (position) => peaks.map((peak) => peak * share(position)) });

export function flatCos(opt: Optimizer, lr: PerGroup, shape: FitFlatCosOptions): ParamScheduler {
  const divFinal = check.number('divFinal', shape.divFinal ?? 1e5, { above: 0 });
  const pctStart = check.number('pctStart', shape.pctStart ?? 0.75, { min: 0, max: 1 });
  return scaledBy(combinedCos(pctStart, 1, 1, 1 / divFinal), spreadOverGroups('lr', lr, opt.groups.length));
}

export function sgdr(
  opt: Optimizer,
  lrMax: PerGroup,
  { nCycles, cycleLen, cycleMult = 2 }: FitSgdrOptions & { nCycles: number; cycleLen: number },
): { scheduler: ParamScheduler; nEpoch: number } {
  check.integer('The length of the first cycle', cycleLen);
  check.integer('cycleMult', cycleMult);
  const lengths = range(check.integer('The number of cycles', nCycles)).map((cycle) => cycleLen * cycleMult ** cycle);
  const nEpoch = lengths.reduce((sum, length) => sum + length, 0);
  const share = combineScheds(
    lengths.map((length) => length / nEpoch),
    lengths.map(() => schedCos(1, 0)),
  );
  return { scheduler: scaledBy(share, spreadOverGroups('lrMax', lrMax, opt.groups.length)), nEpoch };
}
