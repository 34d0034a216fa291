import { platform } from '#platform';
import * as tf from '@tensorflow/tfjs-core';
import { headTraining } from '../head/fit-head.js';
import { BatchNorm } from '../layers/norm.js';
import type { Parameter } from '../layers/state.js';
import type { Callback } from '../learner/callback.js';
import type { Learner } from '../learner/learner.js';
import type { OwnTraining } from '../learner/loop.js';
import { OnecycleError } from '../support/errors.js';
import { tidy } from '../tensor/scope.js';
import { adaptNorms, rebaseNorms } from './norm-statistics.js';

type Group = readonly Parameter[];

const EPOCHS = 3;
/** With fewer training items for each output, moving the body does more harm than good. */
const ENOUGH_ITEMS = 50;
/** For each unit of the head's rate, the body's rate as a share of the size of its weights. */
const BODY_PACE = 20;
const HEAD_RATES = { least: 1e-4, most: 1e-3 };
/** A head that leaves this share of the loss gets the highest rate. */
const POOR_FIT = 0.5;

/**
 * The rate that the first fit finds for the second. Adam takes steps of one size however little is left to learn, and so
 * would only shake a head that is nearly right. It is a callback so that a checkpoint keeps it.
 */
export class Pace implements Callback {
  readonly name = 'autoTune';
  lr = HEAD_RATES.most;

  setFor(unexplained: number): void {
    this.lr = Math.max(HEAD_RATES.least, HEAD_RATES.most * Math.min(1, unexplained / POOR_FIT));
  }

  saveState(): number {
    return this.lr;
  }

  loadState(lr: number): void {
    this.lr = lr;
  }
}

const normsIn = ({ model }: Learner, parameters: Group): BatchNorm[] =>
  [...model.namedModules().values()].filter(
    (layer): layer is BatchNorm => layer instanceof BatchNorm && parameters.includes(layer.weight),
  );

export function usualEpochs({ dls }: Learner): number {
  return dls.train.dataset.length < ENOUGH_ITEMS * (dls.preprocessing.target.nOut ?? 1) ? 0 : EPOCHS;
}

export function checkGroups({ opt }: Learner): void {
  if (opt.groups.length >= 3) return;
  throw new OnecycleError(
    'BAD_OPTION',
    `autoTune needs three parameter groups or more (early layers, later layers and a head), but there are ${opt.groups.length}. ` +
      'Give the learner a splitter, or use fineTune.',
  );
}

/**
 * The first fit. Light, colour and texture show in the statistics of the early layers, which are worth adapting. Those of
 * the later layers tell what the pictures are of, and adapting them would blunt the very features that the classes share.
 */
export async function adaptedHeadTraining(learn: Learner, pace: Pace): Promise<OwnTraining> {
  const fitHead = await headTraining(learn, {
    maySample: true,
    onSolved: ({ unexplained }) => pace.setFor(unexplained),
  });
  // Not the loop's loader, which may be a shard: every rank measures the same items.
  const dl = learn.dls.train.with({ training: false });
  return async (train, pause) => {
    await adaptNorms(normsIn(learn, learn.opt.groups[0]), { model: learn.model, dl, pause });
    await fitHead(train, pause);
  };
}

function rootMeanSquare(group: Group): number {
  const weights = group.filter(({ role }) => role === 'weight').map(({ value }) => value);
  const squares = weights.reduce((sum, weight) => sum + tidy(() => tf.sum(tf.square(weight)).dataSync()[0]), 0);
  return Math.sqrt(squares / weights.reduce((size, weight) => size + weight.size, 0)) || 0;
}

/** Before a norm, only the direction of a weight matters, and checkpoints differ tenfold in its size. */
export function ratesOf({ opt: { groups } }: Learner, headLr: number): number[] {
  const rateOf = (group: Group): number => headLr * (BODY_PACE * rootMeanSquare(group) || 1);
  return [...groups.slice(0, -1).map(rateOf), headLr];
}

/**
 * Makes the second fit go on from the first. The head's norms keep their statistics too, as a batch tells little of
 * features that are mostly zero.
 */
export function carryingOn(learn: Learner, signal: AbortSignal | undefined): Callback {
  const { model, opt, dls } = learn;
  const live = normsIn(learn, opt.groups.slice(1, -1).flat());
  const held = normsIn(learn, opt.groups.flat()).filter((norm) => !live.includes(norm));
  const pause = (): Promise<void> => platform.yieldToEventLoop().then(() => signal?.throwIfAborted());
  return {
    name: 'autoTune',
    beforeFit: () => rebaseNorms(live, { model, dl: dls.train, pause }),
    beforeTrain: () => held.forEach((norm) => norm.eval()),
  };
}
