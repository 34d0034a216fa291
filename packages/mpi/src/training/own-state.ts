// What a model changes by itself, and so differently on each rank: norm statistics, and recurrent state.
import { type HostArray, type Module, Parameter, type StateTensor } from '@onecycle/core';
import type { World } from '../world.js';

export type OwnState = Partial<Record<string, HostArray>>;

const ownStateOf = (model: Module): [string, StateTensor][] =>
  [...model.namedState()].filter(([, state]) => !(state instanceof Parameter));

/** Summed in double precision, so that state which is the same on all ranks stays exactly as it is. */
export function averageStatistics(world: World, model: Module): void {
  const states = ownStateOf(model).flatMap(([, state]) => (state.persistent ? state : []));
  const all = world.gather(
    states.map((state) => state.read().data),
    'the norm statistics',
  );
  states.forEach((state, place) => {
    const data = all[0][place].map((_, at) => all.reduce((sum, rank) => sum + rank[place][at], 0) / all.length);
    state.write({ data, shape: state.shape });
  });
}

export function gatherOwnState(world: World, model: Module): OwnState[] {
  const own = Object.fromEntries(ownStateOf(model).map(([name, state]) => [name, state.read()]));
  return world.gather(own, 'a checkpoint');
}

/** Under another number of ranks, all keep rank 0's statistics, and their streams start from no state. */
export function restoreOwnState(world: World, model: Module, saved: readonly OwnState[]): void {
  if (saved.length !== world.size) {
    model.reset();
    return;
  }
  for (const [name, state] of ownStateOf(model)) {
    const array = saved[world.rank][name];
    if (array) state.write(array);
  }
}
