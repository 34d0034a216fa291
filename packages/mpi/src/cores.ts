import { countOf, notify } from '@onecycle/core';
import { configure } from '@onecycle/engine-cpu';
import { readFileSync } from 'node:fs';
import { availableParallelism, cpus, hostname } from 'node:os';
import type { World } from './world.js';

/** Where a rank runs. */
export interface Seat {
  readonly host: string;
  /** Which cores the launcher has bound it to, in any notation, and how many those are. */
  readonly binding: string;
  readonly cores: number;
  /** What it would take if it were alone: fewer than `cores` under a container's quota, which the whole host shares. */
  readonly threads: number;
}

export function threadsFor(rank: number, seats: readonly Seat[]): number {
  const { host, binding, cores, threads } = seats[rank];
  const neighbours = seats.filter((seat) => seat.host === host);
  const rivals = threads < cores ? neighbours : neighbours.filter((seat) => seat.binding === binding);
  return Math.max(1, Math.floor(threads / rivals.length));
}

function ownBinding(): string {
  if (process.platform !== 'linux') return '';
  return /^Cpus_allowed:(.*)$/m.exec(readFileSync('/proc/self/status', 'utf8'))?.[1] ?? '';
}

/** Sets the default engine's threads, if they are given, and says how many it has. */
function engineThreads(threads?: number): number {
  try {
    return configure(threads ? { threads } : {}).threads;
  } catch {
    // Then another engine runs, or loading this one will say what is wrong.
    return availableParallelism();
  }
}

/** Open MPI binds each of one or two ranks to a single core, unless it is told not to. */
function noteIdleCores(seats: readonly Seat[]): void {
  const bindings = new Map(
    seats.flatMap(({ host, binding, cores }) => (host === seats[0].host ? [[binding, cores]] : [])),
  );
  const bound = [...bindings.values()].reduce((sum, cores) => sum + cores);
  if (bound > cpus().length / 2 || process.env.SLURM_JOB_ID) return;
  const found = `The ranks on ${seats[0].host} are bound to ${countOf(bound, 'core')} of ${cpus().length}.`;
  notify(`${found} If the others are yours too, start mpirun with --bind-to none.`);
}

/** Divides each host's cores among its ranks, unless `ONECYCLE_THREADS` says how many a rank takes. */
export function shareCores(world: World): void {
  const seat = { host: hostname(), binding: ownBinding(), cores: availableParallelism(), threads: engineThreads() };
  const seats = world.gather<Seat>(seat, 'the start of the job');
  if (process.env.ONECYCLE_THREADS) return;
  if (world.rank === 0) noteIdleCores(seats);
  const threads = threadsFor(world.rank, seats);
  engineThreads(threads);
  // TensorFlow reads it when it loads.
  process.env.TF_NUM_INTRAOP_THREADS ??= String(threads);
}
