import { type Callback, cancel, type LoopState, Random, randomStream, tf } from '@onecycle/core';
import { join } from '../join.js';
import { takeLeadersHypers, takeLeadersStreams, takeLeadersWeights } from '../leader.js';
import type { World } from '../world.js';
import { joinLosses, joinOutputs, shardOf } from './batches.js';
import { averageGradients } from './gradients.js';
import { averageStatistics, gatherOwnState, type OwnState, restoreOwnState } from './own-state.js';
import { startEvaluation, startFit } from './start.js';

const NAME = 'distributedTrainer';
/** After mixing and accumulation; before clipping, stopping and a user's callbacks, which thus see what all ranks share. */
const ORDER = -10;
/** Of the cancels that the ranks ask for, the one that ends most wins. */
const CANCELS = [undefined, 'step', 'backward', 'batch', 'validate', 'train', 'epoch', 'fit'] as const;

function hooksFor(world: World): Callback {
  let dropoutSeed = 0;
  /** How much of this batch's loss is this rank's, from 0 to 1. */
  let share = 0;
  /** A script may end with an evaluation on rank 0 only. */
  let isLeftAlone = false;

  // Equal steps leave the weights equal, but for the rounding of ranks that run on different processors.
  function agreeOnModel({ learn: { model } }: LoopState): void {
    averageStatistics(world, model);
    takeLeadersWeights(world, model);
  }

  return {
    async beforeFit(state) {
      await startFit(world, state);
      dropoutSeed = randomStream('dropout').seed();
    },
    beforeTrain(state) {
      takeLeadersStreams(world);
      state.dl = shardOf(state.dl, world);
    },
    async beforeValidate(state) {
      if (state.task === 'evaluate') {
        isLeftAlone = !world.rollCall.hasCompany('the start of an evaluation');
        if (isLeftAlone) return;
        await startEvaluation(world, state);
      }
      state.dl = shardOf(state.dl, world);
    },

    beforeBatch({ training, trainIter }) {
      // Each rank drops other values, in a way that a checkpoint can repeat.
      if (training) randomStream('dropout').position = new Random(dropoutSeed + trainIter, world.rank).seed();
    },
    afterPred(state) {
      if (!state.training && !isLeftAlone) joinOutputs(world, state, state.pred);
    },
    afterLoss(state) {
      if (state.training) ({ loss: state.loss, share } = joinLosses(world, state, state.loss));
    },
    beforeBackward(state) {
      // The ranks' parts may differ in size, and the mean of their gradients must be that over the items.
      state.objective = tf.mul(state.objective ?? state.loss, share * world.size);
    },
    beforeStep(state) {
      state.grads = averageGradients(world, state.learn.opt, state.grads);
    },

    afterTrain: agreeOnModel,
    afterCancelEpoch: agreeOnModel,
    afterCancelFit: agreeOnModel,

    settle({ learn, task, epoch, iter }, { hook, cancelled }) {
      if (isLeftAlone) return undefined;
      const step = `${hook} of ${task} (epoch ${epoch}, batch ${iter})`;
      const stage = CANCELS[world.rollCall.meet(step, CANCELS.indexOf(cancelled))];
      if (hook === 'beforeStep' && !stage) takeLeadersHypers(world, learn.opt);
      return stage && cancel(stage);
    },
    cleanUp: (_, failure) => failure && world.rollCall.fail(failure.error),

    saveState: ({ learn }) => ({ dropoutSeed, ranks: gatherOwnState(world, learn.model) }),
    loadState(saved: { dropoutSeed: number; ranks: OwnState[] } | undefined, { learn }) {
      // Rank 0 saved it while it worked alone.
      if (!saved) return;
      ({ dropoutSeed } = saved);
      restoreOwnState(world, learn.model, saved.ranks);
    },
  };
}

/**
 * Divides each batch among the ranks that `mpirun` has started, and keeps their models the same. Without `mpirun` it does
 * nothing. Make it before the loaders: from then on the ranks draw the same random numbers, and only rank 0 prints.
 */
export function distributedTrainer(): Callback {
  const world = join();
  if (!world) return { name: NAME };
  const hooks = Object.entries(hooksFor(world)) as [string, (...args: unknown[]) => unknown][];
  const guarded = hooks.map(([name, hook]) => [
    name,
    (...args: unknown[]) => (world.isSolo ? undefined : hook(...args)),
  ]);
  return { name: NAME, order: ORDER, ...(Object.fromEntries(guarded) as Callback) };
}
