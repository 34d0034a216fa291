import { OnecycleError } from '@onecycle/core';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { rounded } from './measure.js';
import type { RankFigures } from './ranks-job.js';

const JOB = fileURLToPath(new URL('ranks-job.js', import.meta.url));
const BATCH = 64;
/** One thread a rank, and Open MPI within this machine. */
const SETTINGS = {
  ONECYCLE_THREADS: '1',
  ...(JSON.parse(readFileSync(new URL('../../open-mpi.json', import.meta.url), 'utf8')) as Record<string, string>),
};

/** What the estimates take for granted. */
const ASSUMED = { shareOfLineRate: 0.8, msAMessage: 0.05, smallExchangesAStep: 20 };

/** Ranks that train `apart` each take their share of the batch, but neither wait nor exchange: the most that the machine gives. */
function timeJob(ranks: number, size: number, steps: number, how: 'together' | 'apart' = 'together'): RankFigures {
  const args = [
    '-np',
    String(ranks),
    '--bind-to',
    'none',
    process.execPath,
    JOB,
    ...[BATCH, size, steps, how].map(String),
  ];
  const { status, error, stdout, stderr } = spawnSync('mpirun', args, {
    encoding: 'utf8',
    env: { ...process.env, ...SETTINGS },
  });
  if (status !== 0) throw new OnecycleError('NO_TEAM', `mpirun failed: ${error?.message ?? stderr}`);
  return JSON.parse(stdout) as RankFigures;
}

/** How many machines' worth of work `machines` do, if each keeps its part of the batch, and sums go round a ring. */
function estimate(
  machines: number,
  gbits: number,
  computeMs: number,
  { bytes, buckets, copy_ms }: RankFigures,
): number {
  const transferMs = (((2 * (machines - 1)) / machines) * bytes * 8) / (gbits * 1e6 * ASSUMED.shareOfLineRate);
  const messages = buckets * 2 * (machines - 1) + ASSUMED.smallExchangesAStep * Math.log2(machines);
  return rounded((machines * computeMs) / (computeMs + copy_ms + transferMs + messages * ASSUMED.msAMessage), 1);
}

/** Training steps of ResNet-18 in one rank and in two, at the same batch, and what follows for a cluster. */
export function acrossRanks(steps = 5, size = 224): object {
  const [one, two] = [timeJob(1, size, steps), timeJob(2, size, steps)];
  const apart = timeJob(2, size, steps, 'apart');
  const computeMs = two.step_ms - two.copy_ms - two.sum_ms;
  const estimates = [1, 10].flatMap((faster) =>
    [10, 100].map((gbits) => ({
      compute_ms: Math.round(computeMs / faster),
      gbits,
      on_8: estimate(8, gbits, computeMs / faster, two),
      on_64: estimate(64, gbits, computeMs / faster, two),
    })),
  );
  return {
    one_rank: { step_ms: one.step_ms, cpu_ms: one.cpu_ms },
    two_ranks: two,
    speed_up: rounded(one.step_ms / two.step_ms, 2),
    speed_up_apart: rounded(one.step_ms / apart.step_ms, 2),
    estimates,
  };
}
