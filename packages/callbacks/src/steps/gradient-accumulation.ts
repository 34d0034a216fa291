import {
  type Callback,
  cancel,
  check,
  type Gradients,
  type HostArray,
  tf,
  toHostArray,
  toTensor,
} from '@onecycle/core';
import { ORDER } from '../order.js';

export interface GradientAccumulationOptions {
  /** How many items, not batches, make a step; by default 32. */
  readonly nAcc?: number;
}

interface Saved {
  readonly count: number;
  readonly sums: Partial<Record<string, HostArray>>;
}

/** Adds up the gradients of small batches, and steps as if on one of `nAcc` items. The sum carries over between epochs. */
export function gradientAccumulation(options: GradientAccumulationOptions = {}): Callback {
  check.options('gradientAccumulation', options, ['nAcc']);
  const nAcc = check.integer('nAcc of gradientAccumulation', options.nAcc ?? 32);
  const sums: Gradients = new Map();
  let count = 0;

  function forget(): void {
    for (const sum of sums.values()) sum.dispose();
    sums.clear();
    count = 0;
  }

  return {
    name: 'gradientAccumulation',
    order: ORDER.accumulation,
    beforeStep(state) {
      const [size] = state.x.shape;
      const totals: Gradients = new Map();
      for (const [parameter, grad] of state.grads) totals.set(parameter, tf.mul(grad, size / nAcc));
      for (const [parameter, sum] of sums) totals.set(parameter, tf.add(sum, totals.get(parameter) ?? 0));
      const seen = count + size;
      forget();
      state.grads = totals;
      if (seen >= nAcc) return undefined;
      for (const [parameter, total] of totals) sums.set(parameter, tf.keep(total));
      count = seen;
      return cancel('step');
    },
    afterFit: forget,
    // A validation in the midst of a fit must leave its sum alone.
    cleanUp: ({ task }) => (task === 'evaluate' ? undefined : forget()),

    saveState({ learn }): Saved {
      const named = [...learn.model.namedParameters()].flatMap(([name, parameter]) => {
        const sum = sums.get(parameter);
        return sum ? [[name, toHostArray(sum)] as const] : [];
      });
      return { count, sums: Object.fromEntries(named) };
    },
    loadState(saved: Saved, { learn }) {
      forget();
      ({ count } = saved);
      for (const [name, parameter] of learn.model.namedParameters()) {
        const sum = saved.sums[name];
        if (sum) sums.set(parameter, tf.keep(toTensor(sum)));
      }
    },
  };
}
