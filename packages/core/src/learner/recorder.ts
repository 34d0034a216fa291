import type { Hypers } from '../optim/optimizer.js';
import { notify } from '../support/notices.js';
import type { BatchState, Callback, LoopState } from './callback.js';
import { Scoring } from './scoring.js';

const SMOOTHING = 0.98;

/** One row of the epoch table. */
export interface EpochResult {
  /** Counts from 0 in each fit. */
  readonly epoch: number;
  /** How many training batches this fit has had so far: the epoch's place along `losses`. */
  readonly trainIter: number;
  /** The smoothed loss after the epoch's last training batch. */
  readonly trainLoss: number | undefined;
  /** Absent, and `metrics` empty, if nothing was validated. */
  readonly validLoss: number | undefined;
  /** By the names of their columns. */
  readonly metrics: Readonly<Record<string, number>>;
  /** For training and validation together. */
  readonly seconds: number;
}

/** The figures of one fit. */
export interface FitRecord {
  /** The smoothed loss after each training batch: a moving average, corrected for its start at zero. */
  readonly losses: number[];
  /** The last parameter group's hyper-parameters at each training batch. */
  readonly hypers: Readonly<Record<string, number[]>>;
  /** Those that have ended. */
  readonly epochs: EpochResult[];
}

/** The figures of the latest fit. They are up to date by the time that a callback's hook runs. */
export interface Recorder extends FitRecord {
  /** The last parameter group's learning rate at each training batch. */
  readonly lrs: number[];
  /** The last of `losses`. */
  readonly smoothLoss: number | undefined;
  /** Every fit of this learner, oldest first, the one under way included. `fineTune` is two. */
  readonly history: readonly FitRecord[];
}

interface SavedRecord {
  readonly fit: number;
  readonly losses: Float64Array;
  readonly hypers: Readonly<Record<string, Float64Array>>;
  readonly epochs: EpochResult[];
  readonly average: number;
  readonly elapsed: number;
  readonly isWithinEpoch: boolean;
}

const mapValues = <From, To>(record: Readonly<Record<string, From>>, map: (value: From) => To): Record<string, To> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));

/** The callback behind `learn.recorder`. */
export class Recording implements Recorder, Callback {
  readonly name = 'Recorder';
  readonly order = -300;
  losses: number[] = [];
  hypers: Record<string, number[]> = {};
  epochs: EpochResult[] = [];
  readonly history: FitRecord[] = [];
  /** After a fit, this means that it was broken off, and did not just end early. */
  isWithinEpoch = false;
  #average = 0;
  #epochStart = 0;
  #scoring: Scoring | undefined;

  get lrs(): number[] {
    return 'lr' in this.hypers ? this.hypers.lr : [];
  }

  get smoothLoss(): number | undefined {
    return this.losses.at(-1);
  }

  beforeFit(): void {
    this.losses = [];
    this.hypers = {};
    this.epochs = [];
    this.history.push({ losses: this.losses, hypers: this.hypers, epochs: this.epochs });
    this.#average = 0;
    this.isWithinEpoch = false;
  }

  beforeEpoch({ learn }: LoopState): void {
    this.#epochStart = performance.now();
    this.#scoring = new Scoring(learn);
    this.isWithinEpoch = true;
  }

  /** A metric that does not suit the model should not wait for the first validation to say so. */
  afterPred({ task, trainIter, learn, pred }: BatchState): void {
    if (task !== 'fit' || trainIter > 0 || !pred) return;
    for (const metric of learn.metrics) if ('start' in metric) metric.checkOutputs?.(pred.shape[pred.rank - 1]);
  }

  afterBatch(state: BatchState): void {
    const { training, loss, learn } = state;
    if (!training) this.#scoring?.afterBatch(state);
    else if (loss) this.#record(loss.dataSync()[0], learn.opt.hypers[learn.opt.hypers.length - 1]);
  }

  afterTrain({ task, epoch }: LoopState): void {
    if (task !== 'fit' || !Number.isNaN(this.smoothLoss) || Number.isNaN(this.epochs.at(-1)?.trainLoss)) return;
    notify(
      `The loss became NaN in epoch ${epoch}, and the weights are probably ruined. Look for NaN in the data, or lower the learning rate.`,
    );
  }

  afterEpoch({ epoch }: LoopState): void {
    const { loss: validLoss, metrics = {} } = this.#scoring?.scores ?? {};
    const seconds = (performance.now() - this.#epochStart) / 1000;
    const trainIter = this.losses.length;
    this.isWithinEpoch = false;
    this.epochs.push({ epoch, trainIter, trainLoss: this.smoothLoss, validLoss, metrics, seconds });
  }

  saveState(): SavedRecord {
    return {
      fit: this.history.length - 1,
      losses: Float64Array.from(this.losses),
      hypers: mapValues(this.hypers, (values) => Float64Array.from(values)),
      epochs: this.epochs,
      average: this.#average,
      elapsed: performance.now() - this.#epochStart,
      isWithinEpoch: this.isWithinEpoch,
    };
  }

  loadState({ fit, losses, hypers, epochs, average, elapsed, isWithinEpoch }: SavedRecord): void {
    const record = { losses: [...losses], hypers: mapValues(hypers, (values) => [...values]), epochs: [...epochs] };
    Object.assign(this, record, { isWithinEpoch });
    this.history[fit] = record;
    this.#average = average;
    this.#epochStart = performance.now() - elapsed;
  }

  #record(loss: number, hypers: Hypers): void {
    this.#average = SMOOTHING * this.#average + (1 - SMOOTHING) * loss;
    this.losses.push(this.#average / (1 - SMOOTHING ** (this.losses.length + 1)));
    for (const [name, value] of Object.entries(hypers)) (this.hypers[name] ??= []).push(value);
  }
}
