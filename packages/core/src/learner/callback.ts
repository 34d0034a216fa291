import type { Tensor } from '@tensorflow/tfjs-core';
import type { DataLoader } from '../data/data-loader.js';
import type { BatchPart } from '../data/shard.js';
import { check } from '../support/check.js';
import type { MaybePromise } from '../support/types.js';
import type { Gradients } from '../tensor/gradients.js';
import type { Learner } from './learner.js';

export const STAGES = ['fit', 'epoch', 'train', 'validate', 'batch', 'backward', 'step'] as const;
/** A part of the loop, which has hooks before and after it, and can be cancelled. */
export type Stage = (typeof STAGES)[number];

/** What a hook returns to end an enclosing stage early. */
export class Cancel<Cancelled extends Stage = Stage> {
  /** @internal */
  constructor(readonly stage: Cancelled) {}
}

/** `return cancel('batch')` from a hook skips the rest of the batch. Its `afterCancel` and `after` hooks still run. */
export function cancel<Cancelled extends Stage>(stage: Cancelled): Cancel<Cancelled> {
  check.oneOf('The stage to cancel', stage, STAGES);
  return new Cancel(stage);
}

/** Where the loop is. The object changes as the loop goes on, so keep its values, not the object. */
export interface LoopState {
  readonly learn: Learner;
  /** `evaluate` is `validate` or `getPreds`, which run only the validation and batch hooks. */
  readonly task: 'fit' | 'lrFind' | 'evaluate';
  /** How many epochs this fit has. */
  readonly nEpoch: number;
  /** Counts from 0, as `iter` does. */
  readonly epoch: number;
  /** False in validation. */
  readonly training: boolean;
  /** `beforeTrain` and `beforeValidate` may replace it, for that pass. */
  dl: DataLoader;
  /** The batch's place in this pass over `dl`. */
  readonly iter: number;
  /** How many training batches came before this one. */
  readonly trainIter: number;
  /** The share of the training that is done, from 0 to 1. */
  readonly pctTrain: number;
}

/** A batch in the loop. Hooks may replace the tensors, which are all freed when the batch ends. */
export interface BatchState extends LoopState {
  /** Where the batch's items are in the data set. */
  indices: readonly number[];
  /** Set if other processes have the rest of the batch. */
  readonly part?: BatchPart | undefined;
  /** The inputs, after the batch transforms. */
  x: Tensor;
  /** The targets, unless the items have no labels. */
  y: Tensor | undefined;
  /** The model's raw output. */
  pred?: Tensor;
  /** What is recorded and, unless `objective` is set, minimized. */
  loss?: Tensor;
  /** Set it to minimize something other than what is recorded, such as the loss plus a penalty. */
  objective?: Tensor;
  /** What the optimizer's step takes. */
  grads?: Gradients;
}

type With<Known extends keyof BatchState> = BatchState & Required<Pick<BatchState, Known>>;
type InEpoch = 'fit' | 'epoch';
type InBatch = InEpoch | 'train' | 'validate' | 'batch';
type InTrainingBatch = Exclude<InBatch, 'validate'>;

/* eslint-disable @typescript-eslint/no-invalid-void-type -- most hooks return nothing */
type AsyncHook<Enclosing extends Stage> = (state: LoopState) => MaybePromise<Cancel<Enclosing> | void>;
/** Hooks that see tensors cannot wait, as a batch is one synchronous scope. */
type SyncHook<State, Enclosing extends Stage> = (state: State) => Cancel<Enclosing> | void;
/* eslint-enable @typescript-eslint/no-invalid-void-type */

/** A moment from which a fit can go on later. */
export interface SafePoint {
  /** What has just ended: the `beforeFit` hooks, a training batch, an epoch, or the whole fit with its `afterFit` hooks. */
  readonly after: 'start' | 'batch' | 'epoch' | 'fit';
  /** Copies all that the fit has changed. Call it within the hook; the copy may be saved at any later time. */
  snapshot(): { save(path: string): Promise<void> };
}

/** Where a saved fit had come to. */
export interface FitPosition extends Pick<LoopState, 'epoch' | 'iter' | 'trainIter' | 'pctTrain'> {
  readonly after: SafePoint['after'];
}

/**
 * Any of the loop's hooks, listed in the order in which they run. Each stage has one before it and one after it, and an
 * `afterCancel` hook that runs just ahead of the latter if that stage was cancelled.
 */
export interface Callback {
  /** Names it in messages and checkpoints; by default its class does. */
  readonly name?: string;
  /** Callbacks with a higher order run later. By default 0, which is after the recorder, progress and schedules. */
  readonly order?: number;
  /** In a team of processes, runs only on rank 0: for a callback that prints or writes. */
  readonly leaderOnly?: boolean;

  beforeFit?: AsyncHook<'fit'>;
  beforeEpoch?: AsyncHook<InEpoch>;
  beforeTrain?: AsyncHook<InEpoch | 'train'>;

  beforeBatch?: SyncHook<BatchState, InBatch>;
  /** The model has run, and the loss has yet to. */
  afterPred?: SyncHook<With<'pred'>, InBatch>;
  /** Not run for items without labels. */
  afterLoss?: SyncHook<With<'pred' | 'loss'>, InBatch>;
  beforeBackward?: SyncHook<With<'pred' | 'loss'>, InTrainingBatch | 'backward'>;
  afterCancelBackward?: SyncHook<With<'pred' | 'loss'>, InTrainingBatch>;
  afterBackward?: SyncHook<With<'pred' | 'loss' | 'grads'>, InTrainingBatch>;
  beforeStep?: SyncHook<With<'pred' | 'loss' | 'grads'>, InTrainingBatch | 'step'>;
  afterCancelStep?: SyncHook<With<'pred' | 'loss' | 'grads'>, InTrainingBatch>;
  afterStep?: SyncHook<With<'pred' | 'loss' | 'grads'>, InTrainingBatch>;
  afterCancelBatch?: SyncHook<BatchState, InBatch>;
  afterBatch?: SyncHook<BatchState, InBatch>;

  afterCancelTrain?: AsyncHook<InEpoch>;
  afterTrain?: AsyncHook<InEpoch>;
  beforeValidate?: AsyncHook<InEpoch | 'validate'>;
  afterCancelValidate?: AsyncHook<InEpoch>;
  afterValidate?: AsyncHook<InEpoch>;
  afterCancelEpoch?: AsyncHook<InEpoch>;
  afterEpoch?: AsyncHook<InEpoch>;
  afterCancelFit?: AsyncHook<'fit'>;
  afterFit?: AsyncHook<'fit'>;

  /** Runs after each of the hooks above, once the callbacks have had it. A cancel that it returns replaces theirs. */
  settle?: (state: LoopState, event: { hook: HookName; cancelled: Stage | undefined }) => Cancel | undefined;
  /** Runs at the end of every run, however it ends: also after an error or an abort, which is then in `failure`. */
  cleanUp?: (state: LoopState, failure?: { error: unknown }) => MaybePromise<void>;

  /**
   * Runs before `beforeFit`, and not in `lrFind`. `from` makes the fit go on from a saved snapshot, or rejects if that is of
   * another run. A fit that had ended gets its final state back, and runs no hook but `loadState` and `cleanUp`.
   */
  resumeFit?: (state: LoopState, from: (path: string) => Promise<FitPosition>) => MaybePromise<void>;
  /** Runs wherever a fit can be saved, and not in `lrFind`. */
  atSafePoint?: (state: LoopState, point: SafePoint) => MaybePromise<void>;
  /** What a snapshot keeps of this callback: JSON data, which may also hold NaN, infinities and typed arrays of numbers. */
  saveState?(state: LoopState): unknown;
  /** Takes that back after `beforeFit`, and again after `beforeTrain` if the fit goes on within an epoch. */
  loadState?(saved: unknown, state: LoopState): void;
}

/** Such as `beforeFit`. */
export type HookName = Exclude<keyof Callback, 'name' | 'order' | 'leaderOnly'>;
