import type { Precision } from '@onecycle/ops';
import type { DataLoader } from '../data/data-loader.js';
import type { Module } from '../layers/module.js';
import type { Parameter } from '../layers/state.js';
import type { Loss } from '../losses/loss.js';
import type { Optimizer } from '../optim/optimizer.js';
import type { PerGroup } from '../optim/per-group.js';
import type { Callback } from './callback.js';
import type { Metric } from '../metrics/metric.js';
import type { Moms } from './one-cycle.js';

/** The options of `Learner`, which the plugins' learners take too. */
export interface LearnerOptions<Model extends Module = Module> {
  /** By default the target block's. */
  readonly lossFunc?: Loss | undefined;
  /** By default `adam`. To set its options: `(groups) => sgd(groups, { mom: 0.9 })`. */
  readonly optFunc?: ((groups: readonly (readonly Parameter[])[]) => Optimizer) | undefined;
  /** The rate of a fit that is given none; by default the optimizer's, which is 1e-3. */
  readonly lr?: PerGroup | undefined;
  /** Weight decay; by default the optimizer's. */
  readonly wd?: PerGroup | undefined;
  /** Divides the parameters into groups, first layers first, for freezing and for `slice`. By default there is one. */
  readonly splitter?: ((model: Model) => readonly (readonly Parameter[])[]) | undefined;
  /** The callbacks of every run. */
  readonly cbs?: readonly Callback[] | undefined;
  /** Computed on the validation set after each epoch. */
  readonly metrics?: readonly Metric[] | undefined;
  /** Also decays biases and the parameters of norm layers. */
  readonly wdBnBias?: boolean | undefined;
  /** Trains norm layers even in frozen groups; true by default. */
  readonly trainBn?: boolean | undefined;
  /** By default 0.95, 0.85, 0.95. */
  readonly moms?: Moms | undefined;
  /**
   * With `bf16`, the large products of the forward and backward passes round their operands to bfloat16, on an engine and a
   * CPU that have it. Weights, `predict` and exports stay float32. By default `fp32`.
   */
  readonly precision?: Precision | undefined;
  /** Shows the bar and the epoch table on standard error; true by default. */
  readonly progress?: boolean | undefined;
}

/** The keys of `LearnerOptions`, for a plugin's learner that checks its own options beside them. */
export const LEARNER_OPTIONS = [
  'lossFunc',
  'optFunc',
  'lr',
  'wd',
  'splitter',
  'cbs',
  'metrics',
  'wdBnBias',
  'trainBn',
  'moms',
  'precision',
  'progress',
] as const;

/** What every method that runs the loop takes. */
export interface RunOptions {
  /** Callbacks for this run only. */
  readonly cbs?: readonly Callback[] | undefined;
  /** Stops the run before its next batch, and rejects it with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

/** What every method that steps the optimizer takes. */
export interface TrainOptions extends RunOptions {
  /** Weight decay; by default the learner's. */
  readonly wd?: PerGroup | undefined;
  /** Forgets the optimizer's momentum first. */
  readonly resetOpt?: boolean | undefined;
}

/** The options of `fit`. */
export interface FitOptions extends TrainOptions {
  /** By default the learner's. */
  readonly lr?: PerGroup | undefined;
}

/** The options of `fitOneCycle`. */
export interface FitOneCycleOptions extends TrainOptions {
  /** The peak learning rate; by default the learner's. */
  readonly lrMax?: PerGroup;
  /** The rate starts at `lrMax / div`; by default 25. */
  readonly div?: number;
  /** The rate ends at `lrMax / divFinal`; by default 100,000. */
  readonly divFinal?: number;
  /** The share of the training that comes before the peak; by default 0.25. */
  readonly pctStart?: number;
  /** By default the learner's. */
  readonly moms?: Moms;
}

/** The options of `fitFlatCos`. */
export interface FitFlatCosOptions extends FitOptions {
  /** The rate ends at `lr / divFinal`; by default 100,000. */
  readonly divFinal?: number;
  /** The share of the training that is at the full rate; by default 0.75. */
  readonly pctStart?: number;
}

/** The options of `fitSgdr`. */
export interface FitSgdrOptions extends TrainOptions {
  /** The rate at the start of each cycle; by default the learner's. */
  readonly lrMax?: PerGroup;
  /** How many times as long as the one before each cycle is; by default 2. */
  readonly cycleMult?: number;
}

/** The options of `fineTune`. */
export interface FineTuneOptions extends Omit<FitOneCycleOptions, 'lrMax' | 'div' | 'pctStart'> {
  /** The head's peak rate while the rest is frozen, and twice its rate afterwards; by default 2e-3. */
  readonly baseLr?: number;
  /** By default 1. */
  readonly freezeEpochs?: number;
  /** How many times slower than the head the first group trains; by default 100. */
  readonly lrMult?: number;
  /** Of the unfrozen epochs; by default 0.3. */
  readonly pctStart?: number;
  /** Of the unfrozen epochs; by default 5. */
  readonly div?: number;
}

/** The options of `fitHead`. */
export interface FitHeadOptions extends RunOptions {
  /**
   * Adds `penalty / 2 · Σ weight²`, over the weights of the standardized features, to the mean loss. By default it is
   * cross-validated within the training set.
   */
  readonly penalty?: number | undefined;
}

/** The options of `autoTune`. */
export interface AutoTuneOptions extends RunOptions {
  /**
   * The head's peak rate; by default from 1e-4 to 1e-3, the higher the worse the fitted head does. A group of the body gets
   * 20 times that, times the size of its weights.
   */
  readonly lr?: number | undefined;
}

/** The options of `lrFind`. */
export interface LrFindOptions extends RunOptions {
  /** By default 1e-7. */
  readonly startLr?: number;
  /** By default 10. */
  readonly endLr?: number;
  /** How many batches to try; by default 100. */
  readonly numIt?: number;
  /** Stops once the loss is four times its best; true by default. */
  readonly stopDiv?: boolean;
}

/** The options of `validate` and `getPreds`. */
export interface EvaluateOptions extends RunOptions {
  /** By default the validation set. Any loader is read without shuffling, dropping or augmenting. */
  readonly dl?: DataLoader | undefined;
}

/** The options of `learn.load`. */
export interface LoadOptions {
  /** Takes the optimizer's momentum and hyper-parameters too, where the file has them; true by default. */
  readonly withOpt?: boolean;
}

/** The options of `learn.save`. */
export interface SaveOptions {
  /** Includes the optimizer's momentum and hyper-parameters; true by default. */
  readonly withOpt?: boolean;
}

export const RUN_OPTIONS = ['cbs', 'signal'] as const;
export const TRAIN_OPTIONS = ['wd', 'resetOpt', ...RUN_OPTIONS] as const;
export const CYCLE_OPTIONS = ['div', 'divFinal', 'pctStart', 'moms', ...TRAIN_OPTIONS] as const;
