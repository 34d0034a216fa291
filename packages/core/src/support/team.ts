import type { MaybePromise } from './types.js';

/**
 * The processes that run one script together, each on a part of every batch. Only the leader, rank 0, prints and writes
 * model files, and it reads them for all. Every rank must call the methods here, and in the same order.
 */
export interface Team {
  /** This process's place, from 0. */
  readonly rank: number;
  /** How many processes there are. */
  readonly size: number;
  /** Each rank's value, in the order of the ranks. Values are plain data, typed arrays and maps. */
  gather<Value>(value: Value): Value[];
  /** Replaces each value by its sum over the ranks. */
  sum(values: Float32Array): void;
  /** Runs `task` on the leader alone, and gives its result, or its error, to every rank. */
  fromLeader<Result>(task: () => MaybePromise<Result>): Promise<Result>;
  /** Runs `task` on the leader, and then on the others, which find what it has downloaded. Each gets its own result. */
  leaderFirst<Result>(task: () => MaybePromise<Result>): Promise<Result>;
}

let current: Team = {
  rank: 0,
  size: 1,
  gather: (value) => [value],
  sum: () => undefined,
  fromLeader: async (task) => task(),
  leaderFirst: async (task) => task(),
};

/** The processes that this one trains with: a team of one, unless this process has joined another. */
export const team = (): Team => current;

/** Whether this process is rank 0, as one that trains alone is. */
export const isLeader = (): boolean => current.rank === 0;

/** Makes `team()` give this team from now on. */
export function joinTeam(joined: Team): void {
  current = joined;
}
