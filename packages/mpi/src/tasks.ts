import { check, team } from '@onecycle/core';
import { join } from './join.js';
import type { Task } from './world.js';

/** Runs `task` on rank 0, and then on the others, which find what it has downloaded or cached. Each gets its own result. */
export async function rank0First<Result>(task: Task<Result>): Promise<Result> {
  check.func('The task of rank0First', task);
  return (join() ?? team()).leaderFirst(task);
}

/** Runs `task` on every rank, and waits for all. If it fails on one, it rejects on all, with that rank's message. */
export async function together<Result>(task: Task<Result>): Promise<Result> {
  check.func('The task of together', task);
  const world = join();
  return world ? world.together(task) : task();
}
