import { type Callback, check, type LoopState, metricNames, OnecycleError, quote, quoteSome } from '@onecycle/core';

/** Which figure a callback watches, and what counts as an improvement. */
export interface MonitorOptions {
  /** `validLoss`, the default; `trainLoss`; or a metric, by the name of its column. */
  readonly monitor?: string;
  /** Which way is better. By default `less` for a loss, an error, `mae`, `mse`, `rmse` and `perplexity`. */
  readonly comp?: 'less' | 'greater';
  /** An improvement must be larger than this; by default 0. */
  readonly minDelta?: number;
  /** False keeps the best value from one fit to the next. */
  readonly resetOnFit?: boolean;
}

export const MONITOR_OPTIONS = ['monitor', 'comp', 'minDelta', 'resetOnFit'] as const;

const LOWER_IS_BETTER = /loss|error|^(mae|r?mse|perplexity)\d*$/i;

export interface Standing {
  best: { readonly value: number; readonly epoch: number } | undefined;
  /** How many epochs in a row have not improved on it. */
  stale: number;
}

/** Follows one figure from epoch to epoch. */
export class Monitor {
  readonly name: string;
  standing: Standing = { best: undefined, stale: 0 };
  readonly #owner: string;
  readonly #sign: number;
  readonly #minDelta: number;
  readonly #resetOnFit: boolean;

  constructor(owner: string, { monitor = 'validLoss', comp, minDelta = 0, resetOnFit = true }: MonitorOptions) {
    if (typeof monitor !== 'string') {
      const message = `monitor of ${owner} must be a name, such as 'accuracy', but is ${quote(monitor)}.`;
      throw new OnecycleError('BAD_OPTION', message);
    }
    const better = comp ?? (LOWER_IS_BETTER.test(monitor) ? 'less' : 'greater');
    this.name = monitor;
    this.#owner = owner;
    this.#sign = check.oneOf(`comp of ${owner}`, better, ['less', 'greater']) === 'less' ? -1 : 1;
    this.#minDelta = check.number(`minDelta of ${owner}`, minDelta, { min: 0 });
    this.#resetOnFit = check.boolean(`resetOnFit of ${owner}`, resetOnFit);
  }

  /** Begins a fit, or refuses one that will not have the figure. */
  start({ learn }: LoopState): void {
    const validates = learn.dls.valid.length > 0;
    const known = ['trainLoss', ...(validates ? ['validLoss', ...metricNames(learn.metrics)] : [])];
    if (!known.includes(this.name)) {
      const found = `${this.#owner} cannot monitor ${quote(this.name)}${validates ? '' : ', as the validation set is empty'}.`;
      throw new OnecycleError('BAD_OPTION', `${found} This learner has ${quoteSome(known, Infinity)}.`);
    }
    this.standing = { best: this.#resetOnFit ? undefined : this.standing.best, stale: 0 };
  }

  /** Whether the epoch that has just ended is the best so far. One whose validation was cancelled does not count. */
  update({ learn, epoch }: LoopState): boolean {
    const { trainLoss, validLoss, metrics } = learn.recorder.epochs.at(-1) ?? {};
    const figures: Partial<Record<string, number>> = { ...metrics, trainLoss, validLoss };
    const value = figures[this.name];
    if (value === undefined) return false;
    const { best, stale } = this.standing;
    const improved = this.#sign * value - this.#minDelta > (best ? this.#sign * best.value : -Infinity);
    this.standing = improved ? { best: { value, epoch }, stale: 0 } : { best, stale: stale + 1 };
    return improved;
  }

  /** The hooks that carry the standing through a checkpoint. */
  get persistence(): Pick<Callback, 'saveState' | 'loadState'> {
    return { saveState: () => this.standing, loadState: (saved: Standing) => void (this.standing = saved) };
  }
}
