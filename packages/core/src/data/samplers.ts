import { check } from '../support/check.js';
import { OnecycleError } from '../support/errors.js';
import type { Random } from '../support/random.js';

/** Chooses the items of each epoch, and their order. */
export interface Sampler {
  /** How many indices `draw` gives for a data set of this length. */
  count(length: number): number;
  /** One epoch's indices. Any chance must come from `random`. */
  draw(length: number, random: Random): readonly number[];
  /** The sampler for evaluation, which draws no item twice. Without one, evaluation takes every item in order. */
  readonly forEvaluation?: Sampler;
}

/** Only the items at these indices. */
export function subsetSampler(indices: ArrayLike<number>): Sampler {
  const subset = Array.from(indices);
  const sampler: Sampler = {
    count(length) {
      for (const index of subset) check.integer('Each index of subsetSampler', index, { min: 0, max: length - 1 });
      return subset.length;
    },
    draw: () => subset,
    get forEvaluation() {
      return sampler;
    },
  };
  return sampler;
}

/** The options of `weightedSampler`. */
export interface WeightedSamplerOptions {
  /** How many items an epoch has; by default as many as the data set. */
  readonly n?: number;
}

/** Draws with replacement, each item in proportion to its weight: the usual cure for unbalanced classes. */
export function weightedSampler(weights: ArrayLike<number>, options: WeightedSamplerOptions = {}): Sampler {
  check.options('weightedSampler', options, ['n']);
  const n = check.integer('n of weightedSampler', options.n ?? weights.length);
  let total = 0;
  const cumulative = Float64Array.from(
    weights,
    (weight) => (total += check.number('Each sampling weight', weight, { min: 0 })),
  );
  check.number('The sum of the sampling weights', total, { above: 0 });
  return {
    count(length) {
      if (length === weights.length) return n;
      throw new OnecycleError(
        'BAD_OPTION',
        `weightedSampler has ${weights.length} weights for ${length} items. Give one for each.`,
      );
    },
    draw: (_, random) => Array.from({ length: n }, () => firstAbove(cumulative, random.uniform(0, total))),
  };
}

function firstAbove(ascending: Float64Array, value: number): number {
  let [low, high] = [0, ascending.length - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] > value) high = middle;
    else low = middle + 1;
  }
  return low;
}
