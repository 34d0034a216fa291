import { type Callback, cancel, check, countOf, notify, quote } from '@onecycle/core';
import { onlyInFits } from '../only-in-fits.js';
import { ORDER } from '../order.js';
import { Monitor, MONITOR_OPTIONS, type MonitorOptions } from './monitor.js';

/** The options of `earlyStopping`. */
export interface EarlyStoppingOptions extends MonitorOptions {
  /** How many epochs without improvement end the fit; by default 1. */
  readonly patience?: number;
}

/** Ends the fit once a figure has stopped improving. To end with the best weights too, add `saveModel`. */
export function earlyStopping(options: EarlyStoppingOptions = {}): Callback {
  check.options('earlyStopping', options, [...MONITOR_OPTIONS, 'patience']);
  const patience = check.integer('patience of earlyStopping', options.patience ?? 1);
  const monitor = new Monitor('earlyStopping', options);
  return onlyInFits({
    name: 'earlyStopping',
    order: ORDER.stopping,
    ...monitor.persistence,
    beforeFit: (state) => monitor.start(state),
    afterEpoch(state) {
      monitor.update(state);
      if (monitor.standing.stale < patience) return undefined;
      notify(`Stopping early: ${quote(monitor.name)} has not improved for ${countOf(patience, 'epoch')}.`);
      return cancel('fit');
    },
  });
}
