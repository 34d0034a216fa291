import { type Callback, check, type LoopState, notify, quote } from '@onecycle/core';
import { onlyInFits } from '../only-in-fits.js';
import { ORDER } from '../order.js';
import { Monitor, MONITOR_OPTIONS, type MonitorOptions } from './monitor.js';

/** The options of `reduceLrOnPlateau`. */
export interface ReduceLrOnPlateauOptions extends MonitorOptions {
  /** How many epochs without improvement lower the rate; by default 1. */
  readonly patience?: number;
  /** What the rate is divided by; by default 10. */
  readonly factor?: number;
  /** By default 0. */
  readonly minLr?: number;
}

const lastRate = ({ learn: { opt } }: LoopState): number => opt.hypers[opt.hypers.length - 1].lr;

/** Lowers the learning rate whenever a figure stops improving. It is for `fit`: a schedule would set the rate again. */
export function reduceLrOnPlateau(options: ReduceLrOnPlateauOptions = {}): Callback {
  check.options('reduceLrOnPlateau', options, [...MONITOR_OPTIONS, 'patience', 'factor', 'minLr']);
  const patience = check.integer('patience of reduceLrOnPlateau', options.patience ?? 1);
  const factor = check.number('factor of reduceLrOnPlateau, a divisor,', options.factor ?? 10, { above: 1 });
  const minLr = check.number('minLr of reduceLrOnPlateau', options.minLr ?? 0, { min: 0 });
  const monitor = new Monitor('reduceLrOnPlateau', options);
  /** The rate as the epoch began. Only a schedule would have changed it by the end. */
  let expected: number | undefined;
  let isOverruled = false;

  return onlyInFits({
    name: 'reduceLrOnPlateau',
    order: ORDER.plateau,
    ...monitor.persistence,
    beforeFit(state) {
      monitor.start(state);
      isOverruled = false;
    },
    beforeTrain: (state) => void (expected = lastRate(state)),
    afterEpoch(state) {
      if (!isOverruled && lastRate(state) !== expected) {
        isOverruled = true;
        notify('A schedule sets the rate at each batch, which undoes reduceLrOnPlateau. Use it with learn.fit.');
      }
      monitor.update(state);
      if (monitor.standing.stale < patience) return;
      monitor.standing.stale = 0;
      const { opt } = state.learn;
      const before = lastRate(state);
      opt.setHypers({ lr: opt.hypers.map(({ lr }) => Math.min(lr, Math.max(lr / factor, minLr))) });
      if (lastRate(state) < before && !isOverruled)
        notify(`${quote(monitor.name)} has stopped improving, so the rate is now ${lastRate(state).toExponential(2)}.`);
    },
  });
}
