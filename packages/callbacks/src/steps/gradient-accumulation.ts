import {
  type Callback,
  cancel,
  check,
  type Gradients,
  type HostArray,
  notify,
  team,
  type Tensor,
  tf,
  toTensor,
} from '@onecycle/core';
import { ORDER } from '../order.js';

/** The options of `gradientAccumulation`. */
export interface GradientAccumulationOptions {
  /** How many items, not batches, make a step; by default 32. */
  readonly nAcc?: number;
}

interface Saved {
  readonly count: number;
  readonly sums: Partial<Record<string, HostArray>>;
}

/** Each rank has a sum of its own, but the step will take their mean, so that is all a checkpoint needs. */
function meanOverRanks(sum: Tensor | undefined, shape: readonly number[]): HostArray {
  const data = new Float32Array(tf.util.sizeFromShape([...shape]));
  if (sum) data.set(sum.dataSync());
  team().sum(data);
  const { size } = team();
  return { data: data.map((total) => total / size), shape };
}

/** Adds up the gradients of small batches, and steps as if on one of `nAcc` items. The sum carries over between epochs. */
export function gradientAccumulation(options: GradientAccumulationOptions = {}): Callback {
  check.options('gradientAccumulation', options, ['nAcc']);
  const nAcc = check.integer('nAcc of gradientAccumulation', options.nAcc ?? 32);
  const sums: Gradients = new Map();
  let count = 0;
  let hasNoticed = false;

  function forget(): void {
    for (const sum of sums.values()) sum.dispose();
    sums.clear();
    count = 0;
  }

  return {
    name: 'gradientAccumulation',
    order: ORDER.accumulation,
    beforeStep(state) {
      const size = state.part?.whole.length ?? state.x.shape[0];
      if (size > nAcc && !hasNoticed) {
        hasNoticed = true;
        const found = `A batch has ${size} items and nAcc is ${nAcc}, so nothing accumulates and the gradients grow.`;
        notify(`${found} nAcc counts items: make it a multiple of the batch size.`);
      }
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
      const parameters = [...learn.model.namedParameters()];
      const held = team().gather(parameters.map(([, parameter]) => sums.has(parameter)));
      const named = parameters
        .filter((_, place) => held.some((flags) => flags[place]))
        .map(([name, parameter]) => [name, meanOverRanks(sums.get(parameter), parameter.shape)] as const);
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
