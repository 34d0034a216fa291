// What all ranks take from rank 0.
import { getRandomState, getWeights, loadWeights, type Module, type Optimizer, setRandomState } from '@onecycle/core';
import type { World } from './world.js';

export function takeLeadersWeights(world: World, model: Module): void {
  const weights = world.broadcast(world.rank === 0 ? getWeights(model) : undefined, "rank 0's weights");
  if (world.rank > 0) loadWeights(model, weights);
}

/** They decide the split and the shuffle, and one rank alone may have drawn on them, as to show a batch. */
export function takeLeadersStreams(world: World): void {
  setRandomState(world.broadcast(getRandomState(), "rank 0's random streams"));
}

/** A callback may have set a rate by what only its rank saw, such as the clock. */
export function takeLeadersHypers(world: World, { hypers }: Optimizer): void {
  world.broadcast(hypers, 'the rates').forEach((group, place) => Object.assign(hypers[place], group));
}
