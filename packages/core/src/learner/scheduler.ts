import type { PerGroup } from '../optim/per-group.js';
import type { BatchState, Callback } from './callback.js';

/** Sets hyper-parameters before each training batch, from the share of the training that is done. */
export class ParamScheduler implements Callback {
  readonly order = -100;

  constructor(readonly schedules: Readonly<Record<string, (position: number) => PerGroup>>) {}

  beforeBatch({ learn, training, pctTrain }: BatchState): void {
    if (!training) return;
    for (const [name, schedule] of Object.entries(this.schedules)) learn.opt.setHypers({ [name]: schedule(pctTrain) });
  }
}
