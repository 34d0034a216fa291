import {
  type BatchPart,
  type BatchState,
  type DataLoader,
  OnecycleError,
  type Tensor,
  tf,
  toHostArray,
  toTensor,
} from '@onecycle/core';
import { joinParts } from '@onecycle/core/team';
import { crc32 } from 'node:zlib';
import type { World } from '../world.js';

/** A shard serves one pass. Its number keeps apart the batches of runs that overlap. */
const passes = new WeakMap<DataLoader, number>();
let passCount = 0;

export function shardOf(dl: DataLoader, { rank, size }: World): DataLoader {
  if (dl.shard)
    throw new OnecycleError('BAD_CALLBACK', 'cbs has distributedTrainer twice. Give it to the learner or to the fit.');
  const shard = dl.with({ shard: { index: rank, count: size } });
  passes.set(shard, ++passCount);
  return shard;
}

function partIn({ part, dl }: BatchState): BatchPart {
  if (part) return part;
  const fix =
    "Its `with` must pass on the option `shard`, and its batches must keep the `part` that DataLoader's have.";
  throw new OnecycleError('BAD_DATA', `${dl.constructor.name} does not divide its batches among the ranks. ${fix}`);
}

/** Each rank's value for this batch. Their items are compared too, as a sampler may draw differently on each. */
function gatherFor<Value>(world: World, state: BatchState, what: string, value: Value): Value[] {
  const items = crc32(Float64Array.from(partIn(state).whole));
  const all = world.gather({ items, value }, `${what} of a batch in pass ${passes.get(state.dl) ?? 0}`);
  const odd = all.findIndex((each) => each.items !== all[0].items);
  if (odd < 0) return all.map((each) => each.value);
  const fix = 'A sampler or loader must take all its chance from the `random` that it is given.';
  throw new OnecycleError('RANKS_DIFFER', `Rank ${odd} has other items in batch ${state.iter} than rank 0. ${fix}`);
}

/** The loss of the whole batch, the same on all ranks but with the gradient of this rank's own; and that one's share in it. */
export function joinLosses(world: World, state: BatchState, loss: Tensor): { loss: Tensor; share: number } {
  const { rows, isStandIn } = partIn(state);
  const [own] = loss.dataSync();
  const weight = isStandIn ? 0 : ((state.y && state.learn.lossFunc.totalWeight?.(state.y)) ?? rows.length);
  const parts = gatherFor(world, state, 'the loss', { weight, sum: weight && weight * own });
  const total = parts.reduce((sum, part) => sum + part.weight, 0) || 1;
  const whole = parts.reduce((sum, part) => sum + part.sum, 0) / total;
  // Taking an infinite loss from itself would give NaN. The whole is then not finite either, and so swallows it.
  return { loss: tf.add(Number.isFinite(own) ? tf.sub(loss, own) : loss, whole), share: weight / total };
}

/** Gives every rank the outputs and targets of the whole batch, so that any loss or metric sees what it would alone. */
export function joinOutputs(world: World, state: BatchState, pred: Tensor): void {
  const part = partIn(state);
  const joined = (name: string, own: Tensor): Tensor =>
    toTensor(joinParts(name, gatherFor(world, state, name, [part, toHostArray(own)] as const)));
  Object.assign(state, {
    indices: part.whole,
    pred: joined('the output', pred),
    y: state.y && joined('the target', state.y),
  });
}
