import { countOf, type DataLoader, type LoopState, notify, OnecycleError } from '@onecycle/core';
import { fingerprintOf } from '@onecycle/core/team';
import { takeLeadersStreams, takeLeadersWeights } from '../leader.js';
import type { World } from '../world.js';

const DATA = 'data or its split';
const SAME_DATA =
  'Give every rank the same data. For a random split, call setSeed or distributedTrainer() before making the loaders.';

async function describe({ learn, nEpoch }: LoopState, loaders: readonly DataLoader[]): Promise<Record<string, string>> {
  const { model, dls } = learn;
  const data: unknown[] = [dls.vocab];
  for (const dl of loaders) data.push(dl.dataset.length, await fingerprintOf(dl));
  const facts = {
    [DATA]: data,
    'batch size': loaders.map(({ bs }) => bs),
    'number of epochs': nEpoch,
    model: [...model.namedState()].flatMap(([name, { persistent, shape }]) => (persistent ? [name, shape] : [])),
    'frozen layers': model.parameters().map(({ trainable }) => trainable),
  };
  return Object.fromEntries(Object.entries(facts).map(([name, fact]) => [name, JSON.stringify(fact)]));
}

async function checkAlike(world: World, state: LoopState, loaders: readonly DataLoader[]): Promise<void> {
  const all = world.gather(await describe(state, loaders), `the start of ${state.task}`);
  for (const [rank, facts] of all.entries()) {
    const differing = Object.keys(facts).filter((name) => facts[name] !== all[0][name]);
    if (differing.length === 0) continue;
    const fix = differing.includes(DATA) ? SAME_DATA : 'Run the same script, with the same options, on every rank.';
    throw new OnecycleError(
      'RANKS_DIFFER',
      `Rank ${rank} differs from rank 0 in the ${differing.join('; the ')}. ${fix}`,
    );
  }
}

/** A rank that has trained by itself has momentum that the others lack. */
function dropUnequalMomentum(world: World, { learn: { opt } }: LoopState): void {
  const steps = opt.groups.flat().map((parameter) => opt.stateOf(parameter)?.step ?? 0);
  if (new Set(world.gather(steps.join(), "the optimizer's state")).size > 1) opt.clearState();
}

/** Refuses ranks that are set up differently, and gives all of them rank 0's weights and random streams. */
export async function startFit(world: World, state: LoopState): Promise<void> {
  const { train, valid } = state.learn.dls;
  await checkAlike(world, state, [train, valid]);
  takeLeadersWeights(world, state.learn.model);
  dropUnequalMomentum(world, state);
  takeLeadersStreams(world);
  if (train.bs >= 2 * world.size) return;
  const found = `A batch of ${countOf(train.bs, 'item')} is too small for ${world.size} ranks, which take at least 2 each`;
  notify(`${found}, so some add nothing. bs is that of all ranks together: raise it.`);
}

export async function startEvaluation(world: World, state: LoopState): Promise<void> {
  await checkAlike(world, state, [state.dl]);
  takeLeadersWeights(world, state.learn.model);
}
