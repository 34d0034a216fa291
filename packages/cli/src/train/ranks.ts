import { type Callback, isLeader } from '@onecycle/core';
import { need } from '../plugins/first-party.js';
import { keepQuiet } from '../support/terminal.js';

/** Read here too, as without @onecycle/mpi each process would train a model of its own into the same file. */
const SIZE_VARIABLES = ['OMPI_COMM_WORLD_SIZE', 'PMI_SIZE', 'SLURM_STEP_NUM_TASKS'];

/** Gives `work` the callbacks that share its training with the other processes of `mpirun`, if there are any. */
export async function onEveryRank(work: (cbs: Callback[]) => Promise<void>): Promise<void> {
  const size = Number(SIZE_VARIABLES.map((name) => process.env[name]).find(Boolean) ?? 1);
  if (!(size > 1)) return work([]);
  const { distributedTrainer, together } = await need('mpi', `Training in ${size} processes`);
  const cbs = [distributedTrainer()];
  if (isLeader()) return together(() => work(cbs));
  keepQuiet();
  // Rank 0 gets the error too. It says it once, and its exit ends the job.
  await together(() => work(cbs)).catch(() => undefined);
}
