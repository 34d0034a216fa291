import type { Callback, EpochResult, Learner, Precision } from '@onecycle/core';
import type { ReadFlags } from '../read-flags.js';

export type DataKind = 'image' | 'text' | 'tabular';
export type Task = 'classification' | 'regression';

export interface TrainFlags extends ReadFlags {
  readonly label?: string;
  readonly text?: readonly string[];
  readonly task?: Task;
  readonly drop?: readonly string[];
  readonly valid?: string;
  readonly validPct?: number;
  readonly arch?: string;
  readonly size?: number;
  readonly quick?: boolean;
  readonly epochs?: number;
  readonly bs?: number;
  readonly lr?: number;
  readonly seed: number;
  readonly precision: Precision;
  readonly out: string;
  readonly report?: string;
  readonly resume?: boolean;
  readonly json?: boolean;
}

/** A run has a learner for each stage, and a language model comes before the model that is exported. */
export const STAGES = ['language', 'model'] as const;
export type CallbacksOf = (stage: (typeof STAGES)[number]) => Callback[];

/** Data that has been read and checked, and a way to train on it. */
export interface Job {
  /** The learner to export. */
  readonly learn: Learner;
  /** What was chosen, to show before training. */
  readonly settings: Readonly<Record<string, string>>;
  /** Gives every epoch that it ran. */
  train(callbacksOf: CallbacksOf): Promise<EpochResult[]>;
}
