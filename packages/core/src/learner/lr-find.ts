import { schedExp } from '../optim/schedules.js';
import { check } from '../support/check.js';
import { OnecycleError } from '../support/errors.js';
import { type BatchState, type Callback, type Cancel, cancel } from './callback.js';
import { type LrSuggestions, suggestRates } from './lr-suggestions.js';
import type { LrFindOptions } from './options.js';
import { Recording } from './recorder.js';

/** What `lrFind` gives: the curve, and four rates that it suggests. */
export interface LrFindResult extends LrSuggestions {
  /** The rate of each batch. */
  readonly lrs: number[];
  /** The smoothed loss at each rate. */
  readonly losses: number[];
}

const DIVERGED = 4;
const UNSTEADY_END = 5;

/** Raises the learning rate a little at each batch, until the loss runs away. */
export class LrFinder implements Callback {
  readonly order = -100;
  readonly recorder = new Recording();
  readonly numIt: number;
  readonly #rate: (position: number) => number;
  readonly #stopDiv: boolean;
  #best = Infinity;

  constructor({ startLr = 1e-7, endLr = 10, numIt = 100, stopDiv = true }: LrFindOptions) {
    check.number('endLr', endLr, { above: check.number('startLr', startLr, { above: 0 }) });
    this.numIt = check.integer('numIt', numIt, { min: 10 });
    this.#rate = schedExp(startLr, endLr);
    this.#stopDiv = stopDiv;
  }

  beforeBatch({ learn, trainIter }: BatchState): void {
    learn.opt.setHypers({ lr: this.#rate(trainIter / this.numIt) });
  }

  afterBatch({ trainIter }: BatchState): Cancel<'fit'> | undefined {
    const loss = this.recorder.smoothLoss ?? Infinity;
    this.#best = Math.min(this.#best, loss);
    const diverged = !(loss <= DIVERGED * Math.abs(this.#best));
    return trainIter + 1 >= this.numIt || (diverged && this.#stopDiv) ? cancel('fit') : undefined;
  }

  beforeValidate(): Cancel<'validate'> {
    return cancel('validate');
  }

  get result(): LrFindResult {
    const { lrs, losses } = this.recorder;
    // The average is noisy at first, and the last rates are past any use.
    const first = Math.floor(this.numIt / 10);
    const steady = losses.slice(first, -UNSTEADY_END);
    const ruined = steady.findIndex((loss) => !Number.isFinite(loss));
    const usable = ruined < 0 ? steady : steady.slice(0, ruined);
    if (usable.length === 0) {
      const message = `lrFind stopped after ${losses.length} batches, too few to suggest a rate. Lower startLr, or set stopDiv to false.`;
      throw new OnecycleError('BAD_OPTION', message);
    }
    return { ...suggestRates(lrs.slice(first, first + usable.length), usable), lrs, losses };
  }
}
